#include "app/studio/inspector/property_form.h"

#include "app/studio/canvas/glyph_offer.h"
#include "app/studio/edits/labels.h"
#include "app/studio/inspector/list_fields.h"
#include "app/studio/inspector/reference_box.h"
#include "app/studio/inspector/sections.h"
#include "app/studio/inspector/value_field.h"
#include "app/studio/sentences/handlers_field.h"
#include "app/studio/widgets/fields.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/titles.h"
#include "core/panel/controller_unit.h"

#include <QCheckBox>

namespace dotcell {

namespace {

/// These two offer the glyphs after a brace.
class MarkupLine : public QLineEdit
{
public:
    explicit MarkupLine(Workspace &workspace) { offerGlyphs(this, workspace); }
};

class MarkupLines : public LinesField
{
public:
    explicit MarkupLines(Workspace &workspace) { offerGlyphs(this, workspace); }
};

template <typename Widget>
constexpr bool takesWholeRow = std::is_same_v<Widget, HandlersField> || std::is_same_v<Widget, OptionsField>;

/// A long one shows its start, unless it is being typed.
void showText(QLineEdit &field, const QString &text)
{
    if (field.text() == text)
        return;
    field.setText(text);
    if (!field.hasFocus())
        field.setCursorPosition(0);
}

bool isInUnits(std::string_view key)
{
    return key == "min" || key == "max" || key == "sample" || key == "step";
}

QString specialTextOf(NumberRange::Style style)
{
    using enum NumberRange::Style;
    if (style == ZeroIsAuto || style == LowestIsAuto)
        return Tr::tr("automatic");
    return style == ZeroIsOff ? Tr::tr("off") : QString();
}

} // namespace

PropertyForm::PropertyForm(Workspace &workspace, Filter isShown)
    : mWorkspace(workspace), mIsShown(std::move(isShown))
{
    mLayout->setContentsMargins({});
    mLayout->setVerticalSpacing(3);
    if (!mIsShown)
        mIsShown = [](std::string_view) { return true; };
}

PropertyForm::Filter PropertyForm::only(std::vector<std::string_view> keys)
{
    return [keys = std::move(keys)](std::string_view key) {
        return std::find(keys.begin(), keys.end(), key) != keys.end();
    };
}

bool PropertyForm::focusText()
{
    for (const Row &row : mRows) {
        if (auto *options = qobject_cast<OptionsField *>(row.widget);
            options && !options->options().empty()) {
            options->focusShown();
            return true;
        }
        if (auto *text = qobject_cast<QLineEdit *>(row.widget)) {
            text->setFocus(Qt::ShortcutFocusReason);
            text->selectAll();
            return true;
        }
    }
    return false;
}

void PropertyForm::focusFirst()
{
    if (!mRows.empty())
        mRows.front().widget->setFocus(Qt::ShortcutFocusReason);
}

void PropertyForm::display(const Visit &visit)
{
    if (!mIsEditing)
        mEdited = nullptr;
    mNext = 0;
    mIsFilling = true;
    visit(*this);
    dropRowsUpTo(mRows.end());
    mIsFilling = false;
}

Edit PropertyForm::apply(const Visit &visit)
{
    mIsApplying = true;
    visit(*this);
    mIsApplying = false;
    return {Tr::tr("Change Property"), mGesture};
}

void PropertyForm::dropRowsUpTo(std::vector<Row>::iterator end)
{
    for (auto row = mRows.begin() + mNext; row != end; ++row)
        dropRow(*mLayout, row->widget);
    mRows.erase(mRows.begin() + mNext, end);
}

void PropertyForm::takeEdit(QWidget *widget, bool goesOn)
{
    if (mIsFilling)
        return;
    if (mEdited != widget || !goesOn)
        mGesture = newGesture();
    mEdited = widget;
    mIsEditing = true;
    Q_EMIT edited();
    mIsEditing = false;
}

template <typename Widget>
Widget *PropertyForm::addRow(const Property &property)
{
    Widget *widget = nullptr;
    if constexpr (std::is_constructible_v<Widget, Workspace &>)
        widget = new Widget(mWorkspace);
    else
        widget = new Widget;
    if constexpr (takesWholeRow<Widget>) {
        mLayout->insertRow(mNext, widget);
    } else {
        if constexpr (!std::is_base_of_v<SentenceButton, Widget>)
            widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        guardField(widget);
        mLayout->insertRow(mNext, fieldLabel(), widget);
    }
    if constexpr (std::is_base_of_v<QLineEdit, Widget>)
        connect(widget, &QLineEdit::returnPressed, &mWorkspace.hints(), &Hints::wantCanvas);
    widget->show(); // At once, so that it can take the focus.
    mRows.insert(mRows.begin() + mNext, {property.key, widget});
    return widget;
}

template <typename Widget, typename Signal>
Widget *PropertyForm::next(const Property &property, Signal signal, bool isSet)
{
    if (mIsApplying) {
        const auto isEdited = [&](const Row &row) {
            return row.widget == mEdited && row.key == property.key;
        };
        return std::any_of(mRows.begin(), mRows.end(), isEdited) ? dynamic_cast<Widget *>(mEdited) : nullptr;
    }
    const bool isLacking = property.isEffect && !mWorkspace.module().unit().hasEffects;
    if (!mIsShown(property.key) || (isLacking && !isSet))
        return nullptr;
    // A row outlives those that come and go around it, since it may have the focus.
    const auto found = std::find_if(mRows.begin() + mNext, mRows.end(), [&property](const Row &row) {
        return row.key == property.key && dynamic_cast<Widget *>(row.widget);
    });
    auto *widget = found == mRows.end() ? nullptr : static_cast<Widget *>(found->widget);
    if (widget) {
        dropRowsUpTo(found);
    } else {
        widget = addRow<Widget>(property);
        constexpr bool goesOn = !std::is_base_of_v<QComboBox, Widget> && !std::is_same_v<Widget, QCheckBox>;
        connect(widget, signal, this, [this, widget] { takeEdit(widget, goesOn); });
    }
    ++mNext;
    const QString title = Tr::tr(property.label);
    if (auto *label = static_cast<QLabel *>(mLayout->labelForField(widget))) {
        label->setText(title);
        label->setEnabled(!isLacking);
    }
    named(widget, title)
        ->setToolTip(isLacking ? Tr::tr("Only a US2066 module has this.") : Tr::tr(property.hint));
    return widget;
}

void PropertyForm::number(const Property &property, int &value, NumberRange range)
{
    using Style = NumberRange::Style;
    const std::string_view key = property.key;
    const int usual =
        key == "contrast" ? Effects().contrast : Effects().fadeInterval; // Only these can be lacking.
    const int offset = range.style == Style::Position ? 1 : 0;
    auto *box = next<UnitSpin>(property, &QSpinBox::valueChanged, value != usual);
    if (box && mIsApplying) {
        value = box->value() - offset;
    } else if (box) {
        const Design &design = mWorkspace.design();
        const auto variable =
            isInUnits(key) ? std::optional(design.variables.value(mVariable)) : std::nullopt;
        box->describe(design, variable, mWorkspace.moment().language);
        if (box->minimum() != range.min + offset || box->maximum() != range.max + offset ||
            box->specialValueText() != specialTextOf(range.style)) {
            box->setRange(range.min + offset, range.max + offset);
            box->setDisplayIntegerBase(range.style == Style::Hex ? 16 : 10);
            box->setSpecialValueText(specialTextOf(range.style));
        }
        if (box->value() != value + offset)
            box->setValue(value + offset);
    }
}

void PropertyForm::flag(const Property &property, bool &value)
{
    auto *box = next<QCheckBox>(property, &QCheckBox::clicked, value);
    if (box && mIsApplying)
        value = box->isChecked();
    else if (box)
        box->setChecked(value);
}

// An empty title leaves its choice out, unless it is the present one.
void PropertyForm::choose(const Property &property, int index, const QStringList &titles,
                          const std::function<void(int)> &set)
{
    auto *box = next<QComboBox>(property, &QComboBox::activated, index != 0);
    if (box && mIsApplying) {
        set(box->currentData().toInt());
    } else if (box) {
        if (box->property("titles") != titles) {
            box->setProperty("titles", titles);
            box->clear();
            for (int each = 0; each < titles.size(); ++each) {
                if (!titles[each].isEmpty())
                    box->addItem(titles[each], each);
            }
            constexpr int widestNeeded =
                160; // Beyond this, a long title is cut rather than the page widened.
            box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
            box->setMinimumWidth(std::min(box->sizeHint().width(), widestNeeded));
        }
        box->setCurrentIndex(box->findData(index));
    }
}

void PropertyForm::option(const Property &property, int index, const QStringList &names,
                          const std::function<void(int)> &set)
{
    if (!mIsShown(property.key))
        return;
    const std::vector<Font> usable = mWorkspace.compiler().hardware().usableFonts();
    QStringList titles;
    for (const QString &name : names) {
        const std::optional<Font> font = fromName<Font>(name);
        const bool isLacking = font && std::find(usable.begin(), usable.end(), *font) == usable.end();
        titles << (isLacking && titles.size() != index ? QString() : optionTitle(name));
    }
    choose(property, index, titles, set);
}

void PropertyForm::language(const Property &property, int &position)
{
    choose(property, position, mWorkspace.design().languages, [&position](int index) { position = index; });
}

void PropertyForm::plainText(const Property &property, QString &value)
{
    auto *field = next<QLineEdit>(property, &QLineEdit::textEdited);
    if (field && mIsApplying)
        value = field->text().left(longestText);
    else if (field)
        showText(*field, value);
}

void PropertyForm::markup(const Property &property, QString &value)
{
    auto *field = next<MarkupLine>(property, &QLineEdit::textEdited);
    if (field && mIsApplying)
        value = field->text().left(longestText);
    else if (field)
        showText(*field, value);
}

void PropertyForm::localText(const Property &property, LocalText &value)
{
    const std::string_view key = property.key;
    if (!mIsShown(key))
        return;
    const Design &design = mWorkspace.design();
    const bool isOptional = key == "unit" || key == "decimalMark";
    const QString shown = wordsIn(value, design, mWorkspace.language());
    const bool wasShared =
        value.isEmpty() ? key == "unit" : design.keyFor(value, mWorkspace.language()) == allLanguages;
    QString text = shown;
    bool isShared = wasShared;
    markup(property, text);
    if (design.languages.size() > 1 && !(isOptional && shown.isEmpty())) {
        sideFlag({"shared", QT_TRANSLATE_NOOP("dotcell::Tr", "Untranslated"),
                  QT_TRANSLATE_NOOP("dotcell::Tr", "The same text in every language.")},
                 isShared);
    }
    if (isShared != wasShared)
        value.clear();
    if (text != shown || isShared != wasShared) {
        value[isShared ? allLanguages : mWorkspace.language()] = text;
        if (isOptional && text.isEmpty())
            value.remove(isShared ? allLanguages : mWorkspace.language());
    }
    if (key == "unit" && text.isEmpty() && !design.variables.value(mVariable).unit.isEmpty())
        inheritedUnit(value);
}

// An element with no unit at all shows its variable's, and one with an empty unit shows none.
void PropertyForm::inheritedUnit(LocalText &value)
{
    bool inherits = value.isEmpty();
    sideFlag({"inherits", QT_TRANSLATE_NOOP("dotcell::Tr", "Variable's unit")}, inherits);
    if (inherits != value.isEmpty())
        value = inherits ? LocalText() : LocalText{{allLanguages, {}}};
}

// It goes with the property before it, so the filter is not asked.
void PropertyForm::sideFlag(const Property &property, bool &value)
{
    Filter all = [](std::string_view) { return true; };
    std::swap(mIsShown, all);
    flag(property, value);
    std::swap(mIsShown, all);
}

void PropertyForm::reference(const Property &property, QString &name, Reference to)
{
    auto *box = next<ReferenceBox>(property, &ReferenceBox::picked, !name.isEmpty());
    if (box && mIsApplying)
        name = box->name();
    else if (box)
        box->setName(name, to);
}

void PropertyForm::strings(const Property &property, QStringList &list, int most)
{
    auto *field = next<LinesField>(property, &LinesField::edited);
    if (field && mIsApplying)
        list = field->lines().mid(0, most);
    else if (field)
        field->setLines(list);
}

void PropertyForm::labels(const Property &property, std::vector<LocalText> &list)
{
    auto *field = next<MarkupLines>(property, &LinesField::edited);
    if (field && mIsApplying) {
        list = withLines(list, field->lines(), mWorkspace.design(), mWorkspace.language());
    } else if (field) {
        QStringList lines;
        for (const LocalText &label : list)
            lines << wordsIn(label, mWorkspace.design(), mWorkspace.language());
        field->setLines(lines);
        QStringList usual;
        for (const LocalText &label :
             mWorkspace.design().labelsOf({.type = mWorkspace.design().variables.value(mVariable).type}))
            usual << label.value(allLanguages);
        field->setPlaceholderText(usual.isEmpty() ? Tr::tr("one to a line") : usual.join(", "));
        field->viewport()->update(); // Qt 6.4 does not, when one placeholder follows another.
    }
}

void PropertyForm::condition(const Property &property, Condition &value)
{
    auto *button = next<ConditionButton>(property, &SentenceButton::edited);
    if (button && mIsApplying)
        value = button->condition();
    else if (button)
        button->setCondition(value, std::string_view(property.key) == "showWhen" ? Tr::tr("only by a link")
                                                                                 : Tr::tr("always"));
}

void PropertyForm::entries(const Property &property, std::vector<Entry> &list)
{
    auto *field = next<OptionsField>(property, &OptionsField::edited);
    if (field && mIsApplying)
        list = field->options();
    else if (field)
        field->setOptions(list, mVariable);
}

void PropertyForm::action(const Property &property, Action &value)
{
    auto *button = next<ActionButton>(property, &SentenceButton::edited);
    if (button && mIsApplying)
        value = button->action();
    else if (button)
        button->setAction(value);
}

void PropertyForm::handlers(const Property &property, Handlers &value)
{
    auto *field = next<HandlersField>(property, &HandlersField::edited);
    if (field && mIsApplying)
        value = field->handlers();
    else if (field)
        field->setHandlers(value);
}

} // namespace dotcell

#include "app/studio/inspector/property_form.h"

#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/fields.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/titles.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>

namespace dotcell {

namespace {

/// Fetches its names only when it is used, since a design may have thousands.
class NameBox : public QComboBox
{
public:
    std::function<QStringList()> names;

    QString name() const { return currentData().toString(); }

    void setName(const QString &name)
    {
        if (findData(name) < 0)
            add(name);
        setCurrentIndex(findData(name));
    }

protected:
    bool event(QEvent *event) override
    {
        if (event->type() == QEvent::MouseButtonPress || event->type() == QEvent::KeyPress ||
            event->type() == QEvent::Wheel) {
            const QString shown = name();
            clear();
            for (const QString &each : QStringList{""} + names())
                add(each);
            setName(shown);
        }
        return QComboBox::event(event);
    }

private:
    void add(const QString &name) { addItem(name.isEmpty() ? Tr::tr("(none)") : name, name); }
};

QStringList namesFor(const Design &design, Reference kind)
{
    QStringList names = kind == Reference::Glyph ? design.glyphs.keys() : QStringList();
    for (size_t i = 0; kind == Reference::Screen && i < design.screens.size(); ++i)
        names << design.screens[i].name;
    for (const auto &[name, variable] : design.variables.asKeyValueRange()) {
        if (canReferTo(kind, variable.type))
            names << name;
    }
    return names;
}

} // namespace

EntryTools::EntryTools()
{
    const auto make = [this](Tool tool, const QString &iconName, const QString &text) {
        return iconButton(iconName, text, [this, tool] {
            mChosen = tool;
            Q_EMIT clicked();
        });
    };
    setLayout(rowOf({nullptr, make(Tool::MoveUp, "up", Tr::tr("Move Up")),
                     make(Tool::MoveDown, "down", Tr::tr("Move Down")),
                     make(Tool::Remove, "delete", Tr::tr("Remove"))}));
    layout()->setContentsMargins(0, 0, 0, 6);
}

PropertyForm::PropertyForm(Workspace &workspace) : mWorkspace(workspace)
{
    auto *page = new QWidget;
    page->setLayout(mLayout);
    mLayout->setVerticalSpacing(3);
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
}

void PropertyForm::focusField()
{
    const auto text = std::find_if(mRows.begin(), mRows.end(),
                                   [](const Row &row) { return qobject_cast<QLineEdit *>(row.widget); });
    if (!mRows.empty())
        (text == mRows.end() ? mRows.front() : *text).widget->setFocus(Qt::ShortcutFocusReason);
    if (text != mRows.end())
        static_cast<QLineEdit *>(text->widget)->selectAll();
}

void PropertyForm::display(const Visit &visit)
{
    if (!mIsEditing)
        mEdited = nullptr;
    mNext = 0;
    mIsFilling = true;
    visit(*this);
    dropRowsFrom(mNext);
    mIsFilling = false;
}

Edit PropertyForm::apply(const Visit &visit)
{
    mNext = 0;
    mIsApplying = true;
    visit(*this);
    mIsApplying = false;
    return {Tr::tr("Change Property"), mGesture};
}

// A row may be dropped from within its own signal.
void PropertyForm::dropRowsFrom(size_t first)
{
    for (; mRows.size() > first; mRows.pop_back()) {
        const QFormLayout::TakeRowResult row = mLayout->takeRow(mRows.back().widget);
        for (QLayoutItem *item : {row.labelItem, row.fieldItem}) {
            if (!item)
                continue;
            item->widget()->hide();
            item->widget()->deleteLater();
            delete item;
        }
    }
}

template <typename Widget, typename Signal>
Widget *PropertyForm::next(const Property &property, Signal signal)
{
    if (!mIsShown(property.key))
        return nullptr;
    const size_t index = mNext++;
    auto *widget = index < mRows.size() && mRows[index].key == property.key
                       ? dynamic_cast<Widget *>(mRows[index].widget)
                       : nullptr;
    if (mIsApplying)
        return widget == mEdited ? widget : nullptr;
    const QString label = Tr::tr(property.label);
    if (!widget) {
        dropRowsFrom(index);
        widget = new Widget;
        widget->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        guardField(widget);
        if constexpr (std::is_same_v<Widget, QLineEdit>)
            connect(widget, &QLineEdit::returnPressed, &mWorkspace.hints(), &Hints::canvasWanted);
        mLayout->addRow(new QLabel, widget);
        mRows.push_back({property.key, widget});
        connect(widget, signal, this, [this, widget] {
            if (mIsFilling)
                return;
            constexpr bool goesOn = std::is_same_v<Widget, QLineEdit> || std::is_same_v<Widget, QSpinBox>;
            if (std::exchange(mEdited, widget) != widget || !goesOn)
                mGesture = newGesture();
            mIsEditing = true;
            Q_EMIT edited();
            mIsEditing = false;
        });
    }
    static_cast<QLabel *>(mLayout->labelForField(widget))->setText(label);
    const bool isLacking = property.isUs2066Only && mWorkspace.module().controller != ControllerKind::Us2066;
    mLayout->labelForField(widget)->setEnabled(!isLacking);
    named(widget, label)
        ->setToolTip(isLacking ? Tr::tr("Only a US2066 module has this.") : Tr::tr(property.hint));
    return widget;
}

void PropertyForm::number(const Property &property, int &value, NumberRange range)
{
    using Style = NumberRange::Style;
    const int offset = range.style == Style::Position ? 1 : 0;
    auto *box = next<QSpinBox>(property, &QSpinBox::valueChanged);
    if (box && mIsApplying) {
        value = box->value() - offset;
    } else if (box) {
        if (box->minimum() != range.min + offset || box->maximum() != range.max + offset ||
            box->keyboardTracking()) {
            box->setKeyboardTracking(false);
            box->setRange(range.min + offset, range.max + offset);
            box->setDisplayIntegerBase(range.style == Style::Hex ? 16 : 10);
            box->setSpecialValueText(range.style == Style::ZeroIsAuto || range.style == Style::LowestIsAuto
                                         ? Tr::tr("automatic")
                                     : range.style == Style::ZeroIsOff ? Tr::tr("off")
                                                                       : QString());
        }
        box->setValue(value + offset);
    }
}

void PropertyForm::flag(const Property &property, bool &value)
{
    auto *box = next<QCheckBox>(property, &QCheckBox::clicked);
    if (box && mIsApplying)
        value = box->isChecked();
    else if (box)
        box->setChecked(value);
}

void PropertyForm::option(const Property &property, int index, const QStringList &names,
                          const std::function<void(int)> &set)
{
    auto *box = next<QComboBox>(property, &QComboBox::activated);
    if (box && mIsApplying) {
        set(box->currentIndex());
    } else if (box) {
        for (int next = box->count(); next < names.size(); ++next)
            box->addItem(optionTitle(names[next]));
        box->setCurrentIndex(index);
    }
}

void PropertyForm::plainText(const Property &property, QString &value)
{
    auto *field = next<QLineEdit>(property, &QLineEdit::textEdited);
    if (field && mIsApplying)
        value = field->text().left(longestText);
    else if (field && field->text() != value)
        field->setText(value);
}

void PropertyForm::localText(const Property &property, LocalText &value)
{
    const QString source = mWorkspace.design().keyFor(value, mWorkspace.language());
    const QString shown = value.value(source);
    const bool wasShared = source == allLanguages;
    QString text = shown;
    bool isShared = wasShared;
    plainText(property, text);
    if (mWorkspace.design().languages.size() > 1 && mIsShown(property.key))
        flag({"shared", QT_TRANSLATE_NOOP("dotcell::Tr", "Untranslated"),
              QT_TRANSLATE_NOOP("dotcell::Tr", "The same text in every language.")},
             isShared);
    if (isShared != wasShared)
        value.clear();
    if (text != shown || isShared != wasShared)
        value[isShared ? allLanguages : mWorkspace.language()] = text;
}

void PropertyForm::reference(const Property &property, QString &name, Reference to)
{
    auto *box = next<NameBox>(property, &QComboBox::activated);
    if (box && mIsApplying) {
        name = box->name();
    } else if (box) {
        box->names = [this, to] { return namesFor(mWorkspace.design(), to); };
        box->setName(name);
    }
}

void PropertyForm::entries(const Property &property, std::vector<Entry> &list)
{
    using enum EntryTools::Tool;
    for (auto entry = list.begin(); entry != list.end() && mIsShown(property.key); ++entry) {
        visitProperties(*entry, *this);
        const auto *tools = next<EntryTools>({"tools", ""}, &EntryTools::clicked);
        if (!tools || !mIsApplying)
            continue;
        if (tools->chosen() == Remove)
            list.erase(entry);
        else if (tools->chosen() == MoveUp ? entry != list.begin() : entry + 1 != list.end())
            std::iter_swap(entry, tools->chosen() == MoveUp ? entry - 1 : entry + 1);
        return;
    }
    auto *add = next<QToolButton>(property, &QToolButton::clicked);
    if (add && !mIsApplying) {
        add->setText(Tr::tr("Add Option"));
        named(add, add->text());
    } else if (add && list.size() < mostEntries) {
        const bool countsOn = !list.empty() && list.back().from < std::numeric_limits<int>::max();
        list.push_back({{{mWorkspace.language(), "New"}}, countsOn ? list.back().from + 1 : 0});
    }
}

} // namespace dotcell

#include "app/studio/inspector/value_field.h"

#include "app/studio/widgets/fields.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "core/flow/wording.h"

#include <QComboBox>
#include <QRegularExpression>

namespace dotcell {

namespace {

const QString described = QStringLiteral("value");
const QString rowSeparator = QStringLiteral("|");
constexpr int lowestInt = std::numeric_limits<int>::min();
constexpr int highestInt = std::numeric_limits<int>::max();

std::optional<qint64> parseDecimal(const QString &text, int decimals)
{
    static const QRegularExpression form(R"(\A(\d{0,10})(?:[^\d\s](\d*))?\z)");
    const QRegularExpressionMatch match = form.match(text);
    if (!match.hasMatch() || match.captured(2).size() > decimals ||
        match.capturedLength(1) + match.capturedLength(2) == 0)
        return std::nullopt;
    bool ok = false;
    const qint64 value = (match.captured(1) + match.captured(2).leftJustified(decimals, '0')).toLongLong(&ok);
    return ok ? std::optional(value) : std::nullopt;
}

std::optional<qint64> parseTime(const QString &text)
{
    static const QRegularExpression form(R"(\A\d{1,10}(:[0-5]?\d){0,2}\z)");
    if (!form.match(text).hasMatch())
        return std::nullopt;
    qint64 value = 0;
    for (const QString &part : text.split(':'))
        value = value * 60 + part.toLongLong();
    return value;
}

std::optional<qint64> parseHex(const QString &text)
{
    bool ok = false;
    const qint64 value = text.toLongLong(&ok, 16);
    return ok ? std::optional(value) : std::nullopt;
}

} // namespace

UnitSpin::UnitSpin()
{
    setKeyboardTracking(false);
}

void UnitSpin::describe(const Design &design, const std::optional<Variable> &variable, int language)
{
    Design description{.languages = design.languages, .decimalMark = design.decimalMark};
    if (variable) {
        description.variables[described] = {
            .decimals = variable->decimals, .unit = variable->unit, .format = variable->format};
    }
    if (description == mDescription && language == mLanguage)
        return;
    mDescription = description;
    mLanguage = language;
    setPrefix({}); // Has it write its text anew.
}

QString UnitSpin::textFromValue(int value) const
{
    return mDescription.variables.isEmpty() ? QSpinBox::textFromValue(value)
                                            : Wording(mDescription, mLanguage).amount(described, value);
}

std::optional<int> UnitSpin::parse(QString text) const
{
    const Variable variable = mDescription.variables.value(described);
    const QString unit = Wording(mDescription, mLanguage).text(variable.unit);
    text = text.trimmed();
    if (text.endsWith(unit))
        text = text.chopped(unit.size()).trimmed();
    const bool isNegative = text.startsWith('-');
    text.remove(0, isNegative || text.startsWith('+') ? 1 : 0);
    const std::optional<qint64> size = variable.format == NumberFormat::Decimal
                                           ? parseDecimal(text, variable.decimals)
                                       : variable.format == NumberFormat::Hex ? parseHex(text)
                                                                              : parseTime(text);
    if (!size)
        return std::nullopt;
    return static_cast<int>(std::clamp<qint64>(isNegative ? -*size : *size, minimum(), maximum()));
}

int UnitSpin::valueFromText(const QString &text) const
{
    return mDescription.variables.isEmpty() ? QSpinBox::valueFromText(text) : parse(text).value_or(value());
}

QValidator::State UnitSpin::validate(QString &text, int &position) const
{
    if (mDescription.variables.isEmpty())
        return QSpinBox::validate(text, position);
    return parse(text) ? QValidator::Acceptable : QValidator::Intermediate;
}

ValueField::ValueField(const Design &design, const QString &name, int language, const QString &title, Use use)
{
    const Variable variable = design.variables.value(name);
    const Bounds range = design.rangeOf(variable);
    const qint64 count = qint64{range.max} - range.min + 1;
    QWidget *field = nullptr;
    if (use == Use::Value && !variable.isNumeric()) {
        mIsList = variable.type == VariableType::List;
        field = mText = new QLineEdit;
        mText->setMaxLength(mIsList ? std::numeric_limits<short>::max() : variable.length);
        mText->setToolTip(mIsList ? Tr::tr("The rows, with | between them.") : QString());
        connect(mText, &QLineEdit::textEdited, this, &ValueField::edited);
    } else if (use != Use::Amount && count > 0 && count <= std::ssize(design.labelsOf(variable))) {
        mLowest = range.min;
        field = mLabels = new QComboBox;
        for (int position = 0; position < count; ++position)
            mLabels->addItem(Wording(design, language).value(name, mLowest + position));
        connect(mLabels, &QComboBox::activated, this, &ValueField::edited);
    } else {
        field = mNumber = new UnitSpin;
        mNumber->describe(design, variable, language);
        mNumber->setRange(lowestInt, highestInt);
        mNumber->setSingleStep(variable.step);
        if (use == Use::Value && design.variables.contains(name))
            mNumber->setRange(range.min, range.max);
        connect(mNumber, &QSpinBox::valueChanged, this, &ValueField::edited);
    }
    guardField(named(field, title));
    field->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    field->setMinimumWidth(64);
    setLayout(rowOf({field}));
    setFocusProxy(field);
}

Value ValueField::value() const
{
    if (mLabels)
        return mLowest + std::max(0, mLabels->currentIndex());
    if (mNumber)
        return mNumber->value();
    if (mIsList)
        return mText->text().split(rowSeparator, Qt::SkipEmptyParts);
    return mText->text();
}

void ValueField::setValue(const Value &value)
{
    if (value == this->value())
        return;
    const int *number = std::get_if<int>(&value);
    const QSignalBlocker quiet(this);
    if (number && mLabels)
        mLabels->setCurrentIndex(
            static_cast<int>(std::clamp<qint64>(qint64{*number} - mLowest, -1, mLabels->count())));
    else if (number && mNumber)
        mNumber->setValue(*number);
    else if (const auto *rows = std::get_if<QStringList>(&value); rows && mText)
        mText->setText(rows->join(rowSeparator));
    else if (const auto *text = std::get_if<QString>(&value); text && mText)
        mText->setText(*text);
}

Value sampleOf(const Variable &variable)
{
    if (variable.isNumeric())
        return variable.sample;
    if (variable.type == VariableType::Text)
        return variable.sampleText;
    return variable.sampleRows;
}

} // namespace dotcell

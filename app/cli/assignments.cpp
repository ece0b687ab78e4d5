#include "app/cli/assignments.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

namespace dotcell {

namespace {

/// By a label in any language.
std::optional<int> labelled(const Design &design, const Variable &variable, const QString &text)
{
    int value = design.rangeOf(variable).min;
    for (const LocalText &label : design.labelsOf(variable)) {
        if (label.values().contains(text, Qt::CaseInsensitive))
            return value;
        if (value == design.rangeOf(variable).max)
            break;
        ++value;
    }
    return std::nullopt;
}

/// "6:30" is 390, whether it counts minutes or seconds.
std::optional<int> timeOf(const Variable &variable, const QString &text)
{
    static const QRegularExpression twoParts(R"(^[0-9]{1,5}:[0-5][0-9]$)");
    static const QRegularExpression threeParts(R"(^[0-9]{1,5}:[0-5][0-9]:[0-5][0-9]$)");
    if (variable.format == NumberFormat::Decimal || variable.format == NumberFormat::Hex ||
        !text.contains(variable.format == NumberFormat::Hmmss ? threeParts : twoParts))
        return std::nullopt;
    int count = 0;
    for (const QString &part : text.split(':'))
        count = 60 * count + part.toInt();
    return count;
}

Result<Value> numberOf(const Design &design, const Variable &variable, const QString &text)
{
    bool isNumber = false;
    const int number = text.toInt(&isNumber, text.startsWith("0x", Qt::CaseInsensitive) ? 16 : 10);
    if (isNumber)
        return number;
    if (const auto time = timeOf(variable, text))
        return *time;
    if (const auto value = labelled(design, variable, text))
        return *value;
    return fail({}, Tr::tr("expected a whole number of 32 bits; a field with one decimal shows 215 as 21.5"));
}

Result<Value> flagOf(const Design &design, const Variable &variable, const QString &text)
{
    if (QStringList{"0", "off", "false"}.contains(text, Qt::CaseInsensitive))
        return 0;
    if (QStringList{"1", "on", "true"}.contains(text, Qt::CaseInsensitive))
        return 1;
    if (const auto value = labelled(design, variable, text))
        return *value;
    return fail({}, Tr::tr("a flag is on or off"));
}

Result<Value> languageOf(const Design &design, const Variable &variable, const QString &text)
{
    if (design.languages.contains(text))
        return static_cast<int>(design.languages.indexOf(text));
    const Result<Value> position = numberOf(design, variable, text);
    if (position && design.rangeOf(variable).contains(std::get<int>(*position)))
        return *position;
    return fail(
        {}, Tr::tr("there is no language \"%1\"; the design has %2").arg(text, design.languages.join(", ")));
}

Result<Value> rowsOf(const QString &text)
{
    if (!text.startsWith('['))
        return text.isEmpty() ? QStringList() : text.split(',');
    const QJsonDocument json = QJsonDocument::fromJson(text.toUtf8());
    QStringList rows;
    for (const auto row : json.array()) {
        if (row.isString())
            rows << row.toString();
    }
    if (!json.isArray() || rows.size() != json.array().size())
        return fail({}, Tr::tr("expected rows parted by commas, or a JSON list of texts"));
    return rows;
}

Result<Value> valueOf(const Design &design, const Variable &variable, const QString &text)
{
    switch (variable.type) {
    case VariableType::Number:
        return numberOf(design, variable, text);
    case VariableType::Flag:
        return flagOf(design, variable, text);
    case VariableType::Language:
        return languageOf(design, variable, text);
    case VariableType::List:
        return rowsOf(text);
    case VariableType::Text:
        break;
    }
    return text;
}

} // namespace

Result<Assignment> parseAssignment(const Design &design, const QString &text)
{
    const QString name = text.section('=', 0, 0);
    const auto variable = design.variables.constFind(name);
    if (variable == design.variables.cend()) {
        return fail(text, design.variables.isEmpty()
                              ? Tr::tr("the design has no variables")
                              : Tr::tr("there is no such variable; the design has %1")
                                    .arg(design.variables.keys().mid(0, 40).join(", ")));
    }
    const Result<Value> value = valueOf(design, *variable, text.section('=', 1));
    if (!value)
        return fail(text, value.error().cause);
    return Assignment{name, *value};
}

QString assignmentText(const Design &design, const Assignment &assignment)
{
    const auto line = [&](const QString &value) { return visibleText(assignment.variable + '=' + value); };
    if (const auto *text = std::get_if<QString>(&assignment.value))
        return line(*text);
    if (const auto *rows = std::get_if<QStringList>(&assignment.value))
        return line(QJsonDocument(QJsonArray::fromStringList(*rows)).toJson(QJsonDocument::Compact));
    const int number = std::get<int>(assignment.value);
    const VariableType type = design.variables.value(assignment.variable).type;
    if (type == VariableType::Flag)
        return line(number == 0 ? "off" : "on");
    return line(type == VariableType::Language ? design.languages.value(number) : QString::number(number));
}

void assign(Moment &moment, const Design &design, const Assignment &assignment)
{
    const QString &name = assignment.variable;
    if (const auto *text = std::get_if<QString>(&assignment.value))
        moment.texts.insert(name, *text);
    else if (const auto *rows = std::get_if<QStringList>(&assignment.value))
        moment.lists.insert(name, *rows);
    else if (design.variables.value(name).type == VariableType::Language)
        moment.language = std::get<int>(assignment.value);
    else
        moment.numbers.insert(name, std::get<int>(assignment.value));
}

} // namespace dotcell

#include "core/compiler/moment.h"

namespace dotcell {

int numberAt(const Moment &moment, const Design &design, const QString &variable)
{
    const auto found = design.variables.constFind(variable);
    if (found == design.variables.cend() || found->type == VariableType::Text)
        return 0;
    if (found->type == VariableType::List)
        return static_cast<int>(moment.lists.value(variable, found->sampleRows).size());
    return found->type == VariableType::Language ? moment.language
                                                 : moment.numbers.value(variable, found->sample);
}

bool holds(const Condition &condition, const Moment &moment, const Design &design)
{
    for (const auto &[name, bounds] : condition.asKeyValueRange()) {
        if (!bounds.contains(numberAt(moment, design, name)))
            return false;
    }
    return true;
}

int editedParts(const Variable &variable)
{
    if (variable.type != VariableType::Number || variable.format <= NumberFormat::Hex || variable.min < 0 ||
        !variable.labels.empty() || variable.step >= 60)
        return 1;
    return variable.format == NumberFormat::Hmmss ? 3 : 2;
}

Moment firstMoment(const Design &design)
{
    Moment moment;
    for (const Variable &variable : design.variables) {
        if (variable.type == VariableType::Language) {
            moment.language = std::clamp(variable.sample, 0, static_cast<int>(design.languages.size()) - 1);
            break;
        }
    }
    return moment;
}

Result<> setVariable(Moment &moment, const Design &design, const QString &assignment)
{
    const QString name = assignment.section('=', 0, 0);
    const QString value = assignment.section('=', 1);
    const auto variable = design.variables.constFind(name);
    if (variable == design.variables.cend()) {
        return fail(assignment, design.variables.isEmpty()
                                    ? Tr::tr("the design has no variables")
                                    : Tr::tr("there is no such variable; the design has %1")
                                          .arg(design.variables.keys().mid(0, 40).join(", ")));
    }
    if (variable->type == VariableType::Text) {
        moment.texts.insert(name, value);
    } else if (variable->type == VariableType::Flag) {
        const qsizetype spelling =
            QStringList{"0", "1", "off", "on", "false", "true"}.indexOf(value.toLower());
        if (spelling < 0)
            return fail(assignment, Tr::tr("a flag is on or off"));
        moment.numbers.insert(name, static_cast<int>(spelling % 2));
    } else {
        bool ok = false;
        const int number = value.toInt(&ok);
        if (!ok)
            return fail(
                assignment,
                Tr::tr("expected a whole number of 32 bits; a field with one decimal shows 215 as 21.5"));
        moment.numbers.insert(name, number);
    }
    return {};
}

} // namespace dotcell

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

} // namespace dotcell

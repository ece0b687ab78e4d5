#include "app/studio/document/implicit.h"

#include "app/studio/document/uses.h"

namespace dotcell {

namespace {

QSet<QString> variablesIn(const Patch &patch)
{
    Design part;
    Patch entries{.components = patch.components, .scenarios = patch.scenarios, .rules = patch.rules};
    entries.exchange(part);
    for (const auto &[index, screen] : patch.screens)
        part.screens.push_back(screen);
    return namesUsedIn(part, NameKind::Variable);
}

/// What the design has in place of the patch's entries.
Patch replacedBy(const Patch &patch, const Design &design)
{
    Patch old;
    for (const auto &[index, screen] : patch.screens)
        old.screens[index] = design.screens[index];
    for (const auto &[name, component] : patch.components)
        old.components[name] = design.components.value(name);
    for (const auto &[name, scenario] : patch.scenarios)
        old.scenarios[name] = design.scenarios.value(name);
    if (patch.rules)
        old.rules = DesignRules::of(design);
    return old;
}

void setHighest(Variable &variable, int highest)
{
    variable.max = std::max(variable.min, highest);
    variable.sample = std::min(variable.sample, variable.max);
}

int highestOf(const BigNumber &number)
{
    constexpr int mostDigits = 9;
    return QString(std::min(number.digits, mostDigits), '9').toInt();
}

void follow(Variable &variable, const Menu &before, const Menu &after)
{
    if (variable.type == VariableType::Number && after.list.isEmpty() && variable.labels.empty() &&
        variable.max == std::max<qsizetype>(0, std::ssize(before.items) - 1))
        setHighest(variable, static_cast<int>(after.items.size()) - 1);
}

void follow(Variable &variable, const Choice & /*before*/, const Choice &after)
{
    for (const Entry &option : after.options) {
        const int highest = variable.type == VariableType::Flag ? 1 : variable.max;
        if (variable.implicit && variable.type != VariableType::Language && option.from > highest) {
            variable.type = VariableType::Number;
            variable.max = option.from;
        }
    }
}

void follow(Variable &variable, const BigNumber &before, const BigNumber &after)
{
    if (variable.implicit && variable.max == highestOf(before))
        setHighest(variable, highestOf(after));
}

void follow(Variable &variable, const TextField &before, const TextField &after)
{
    if (!variable.implicit || variable.length != before.width)
        return;
    variable.length = after.width;
    variable.sampleText.truncate(after.width);
}

template <typename Body>
void followIf(Patch &patch, const Element &before, const Element &after, const Design &design)
{
    const Body *old = std::get_if<Body>(&before.body);
    const Body *now = std::get_if<Body>(&after.body);
    if (!old || !now || *old == *now || old->variable != now->variable ||
        !design.variables.contains(now->variable))
        return;
    Variable variable = design.variables.value(now->variable);
    follow(variable, *old, *now);
    patch.variables[now->variable] = variable;
}

} // namespace

QStringList orphanedBy(const Patch &patch, const Design &design)
{
    QSet<QString> names = variablesIn(replacedBy(patch, design)) - variablesIn(patch);
    names.removeIf([&](const QString &name) {
        const auto entry = patch.variables.find(name);
        const bool goesAnyway = entry != patch.variables.end() && !entry->second;
        return goesAnyway || !design.variables.value(name).implicit;
    });
    if (names.isEmpty())
        return {};
    Design after = design;
    Patch(patch).exchange(after);
    return (names - namesUsedIn(after, NameKind::Variable)).values();
}

Patch followingVariables(const std::vector<Element> &before, const std::vector<Element> &after,
                         const Design &design)
{
    Patch patch;
    for (size_t index = 0; before.size() == after.size() && index < after.size(); ++index) {
        followIf<Menu>(patch, before[index], after[index], design);
        followIf<Choice>(patch, before[index], after[index], design);
        followIf<BigNumber>(patch, before[index], after[index], design);
        followIf<TextField>(patch, before[index], after[index], design);
    }
    return patch;
}

} // namespace dotcell

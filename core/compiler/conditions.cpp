#include "core/compiler/conditions.h"

#include <span>

namespace dotcell {

namespace {

Bounds possibleValues(const QString &name, const Design &design)
{
    const auto variable = design.variables.constFind(name);
    const bool hasRange = variable != design.variables.cend() && variable->type != VariableType::Text;
    return hasRange ? design.rangeOf(*variable) : Bounds();
}

/// Cuts the first of `others` out of `rest`, and asks the same of each piece that is left.
bool isCoveredBy(Condition rest, std::span<const Condition> others, const Design &design, int &effortLeft)
{
    for (; !others.empty() && excludes(rest, others.front()); others = others.subspan(1))
        --effortLeft;
    if (others.empty() || --effortLeft < 0)
        return false;
    for (const auto &[name, cut] : others.front().asKeyValueRange()) {
        const Bounds whole = rest.value(name, possibleValues(name, design));
        const auto isPieceCovered = [&, &variable = name](Bounds bounds) {
            rest[variable] = bounds;
            return isCoveredBy(rest, others.subspan(1), design, effortLeft);
        };
        if (whole.min < cut.min && !isPieceCovered({whole.min, std::min(whole.max, cut.min - 1)}))
            return false;
        if (whole.max > cut.max && !isPieceCovered({std::max(whole.min, cut.max + 1), whole.max}))
            return false;
        rest[name] = {std::max(whole.min, cut.min), std::min(whole.max, cut.max)};
    }
    return true;
}

} // namespace

std::optional<Condition> withinRanges(const Condition &condition, const Design &design,
                                      std::optional<int> language)
{
    Condition narrowed;
    for (const auto &[name, bounds] : condition.asKeyValueRange()) {
        const bool isFixed = language && design.variables.value(name).type == VariableType::Language;
        const Bounds possible = isFixed ? Bounds{*language, *language} : possibleValues(name, design);
        const Bounds shared{std::max(bounds.min, possible.min), std::min(bounds.max, possible.max)};
        if (shared.min > shared.max)
            return std::nullopt;
        if (!isFixed)
            narrowed.insert(name, shared);
    }
    return narrowed;
}

bool isCovered(const Condition &condition, const std::vector<Condition> &others, const Design &design)
{
    const auto narrowed = withinRanges(condition, design);
    int effortLeft = 1000;
    return !narrowed || isCoveredBy(*narrowed, others, design, effortLeft);
}

} // namespace dotcell

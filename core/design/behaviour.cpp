#include "core/design/behaviour.h"

namespace dotcell {

Condition both(const Condition &first, const Condition &second)
{
    Condition joined = first;
    for (const auto &[name, bounds] : second.asKeyValueRange()) {
        Bounds &own = joined[name];
        own = {std::max(own.min, bounds.min), std::min(own.max, bounds.max)};
    }
    return joined;
}

bool excludes(const Condition &first, const Condition &second)
{
    const Condition joined = both(first, second);
    return std::any_of(joined.begin(), joined.end(), [](const Bounds &each) { return each.min > each.max; });
}

} // namespace dotcell

#pragma once

#include "core/design/design.h"

/// What follows from conditions and the ranges of their variables, without trying values.
namespace dotcell {

/// Narrowed to the values that the variables are meant to have; absent if none of those make it hold. Given a
/// language, a language variable has that value, and is left out. A missing variable may have any value.
std::optional<Condition> withinRanges(const Condition &condition, const Design &design,
                                      std::optional<int> language = std::nullopt);

/// Whether one of `others` holds wherever `condition` does, within the ranges. Says no where that would take
/// long to find out.
bool isCovered(const Condition &condition, const std::vector<Condition> &others, const Design &design);

} // namespace dotcell

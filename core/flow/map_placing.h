#pragma once

#include "core/flow/map.h"

namespace dotcell {

/// Gives each measured card its place. A tree grows to the right from its root, and must be only a few
/// cards deep. The first root is at the origin.
void placeCards(FlowMap &map, const std::vector<int> &roots, const Design &design);

} // namespace dotcell

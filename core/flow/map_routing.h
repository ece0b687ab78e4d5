#pragma once

#include "core/flow/map.h"

namespace dotcell {

/// Gives every branch and return a path, and each other arrow one that meets nothing, if there is one.
/// Arrows to the same card may join.
void routeArrows(FlowMap &map);

using CardCorners = std::vector<std::pair<int, QPointF>>;
/// For each step of a drag: moves cards, and takes along only their own arrows.
void moveCards(FlowMap &map, const CardCorners &corners);

} // namespace dotcell

#pragma once

#include "core/flow/map.h"

namespace dotcell {

/// Gives every branch and return a path, and each other arrow one that meets nothing, if there is one.
/// Arrows to the same card may join.
void routeArrows(FlowMap &map);

/// While a card is dragged: takes its arrows along, without regard to what they cross.
void dragCard(FlowMap &map, int card, QPointF corner);

} // namespace dotcell

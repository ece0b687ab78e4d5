#pragma once

#include "core/flow/map.h"

/// Where things are on the flow map, for the pointer and the arrow keys.
namespace dotcell {

/// What lies at a point. Each is a position in the map, or -1.
struct MapHit
{
    int card = -1;
    int row = -1;
    int arrow = -1;
    bool isOnHandle = false;

    bool operator==(const MapHit &) const = default;
};

/// The middle of the handle from which a link is drawn: a row's, or with -1 the card's own.
QPointF handleOf(const MapCard &card, int row);
double handleRadius(double zoom);
MapHit hitAt(const FlowMap &map, QPointF point, double zoom);
/// The topmost card of a screen there, other than `except`; -1 if there is none.
int screenCardAt(const FlowMap &map, QPointF point, int except = -1);

/// The corner nearby at which the card lines up with another, or its branch runs straight.
QPointF snapped(const FlowMap &map, int card, QPointF corner, double zoom);
/// The nearest card of a screen in a direction; -1 if there is none.
int neighbourOf(const FlowMap &map, int card, QPoint direction);
/// The card, then all that hang on its branches.
std::vector<int> branchOf(const FlowMap &map, int card);

} // namespace dotcell

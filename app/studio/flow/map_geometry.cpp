#include "app/studio/flow/map_geometry.h"

#include <QLineF>

namespace dotcell {

namespace {

constexpr double reach = 5; // In pixels: how near counts as on a line, or in line.

bool isOnLabel(const FlowMap &map, const MapArrow &arrow, QPointF point)
{
    return map.labelBox(arrow).contains(point) ||
           (arrow.isJump() && map.destinationBox(arrow).contains(point));
}

/// From a level or upright line.
double distanceFrom(QPointF from, QPointF to, QPointF point)
{
    const QRectF box = QRectF(from, to).normalized();
    const QPointF nearest(std::clamp(point.x(), box.left(), box.right()),
                          std::clamp(point.y(), box.top(), box.bottom()));
    return QLineF(nearest, point).length();
}

int arrowAt(const FlowMap &map, QPointF point, double zoom)
{
    int nearest = -1;
    double least = reach / zoom;
    for (int index = 0; index < std::ssize(map.arrows); ++index) {
        const MapArrow &arrow = map.arrows[index];
        if (isOnLabel(map, arrow, point))
            return index;
        for (size_t corner = 1; corner < arrow.path.size(); ++corner) {
            if (const double distance = distanceFrom(arrow.path[corner - 1], arrow.path[corner], point);
                distance < least) {
                least = distance;
                nearest = index;
            }
        }
    }
    return nearest;
}

} // namespace

QPointF handleOf(const MapCard &card, int row)
{
    constexpr double inset = map_size::header / 2;
    return {card.box.right() - inset, row < 0 ? card.box.top() + inset : card.rowBox(row).center().y()};
}

double handleRadius(double zoom)
{
    return std::clamp(7 / zoom, 8.0, 14.0);
}

MapHit hitAt(const FlowMap &map, QPointF point, double zoom)
{
    for (int index = static_cast<int>(map.cards.size()) - 1; index >= 0; --index) {
        const MapCard &card = map.cards[index];
        if (!card.box.contains(point))
            continue;
        MapHit hit{.card = index};
        for (int row = 0; row < std::ssize(card.rows); ++row) {
            if (card.rowBox(row).contains(point))
                hit.row = row;
        }
        hit.isOnHandle = QLineF(handleOf(card, hit.row), point).length() <= handleRadius(zoom) + reach;
        return hit;
    }
    return {.arrow = arrowAt(map, point, zoom)};
}

int screenCardAt(const FlowMap &map, QPointF point, int except)
{
    for (int index = static_cast<int>(map.cards.size()) - 1; index >= 0; --index) {
        if (index != except && map.cards[index].screen != anyScreen && map.cards[index].box.contains(point))
            return index;
    }
    return -1;
}

QPointF snapped(const FlowMap &map, int card, QPointF corner, double zoom)
{
    constexpr double sight = 900; // Lining up with a card that is out of sight would seem a fault.
    QPointF result = corner;
    QPointF least(reach / zoom, reach / zoom);
    const auto offer = [](double wanted, double now, double &leastDistance, double &chosen) {
        if (std::abs(wanted - now) <= leastDistance) {
            leastDistance = std::abs(wanted - now);
            chosen = wanted;
        }
    };
    for (int index = 0; index < std::ssize(map.cards); ++index) {
        const QPointF other = map.cards[index].box.topLeft();
        if (index != card && (other - corner).manhattanLength() < sight / zoom) {
            offer(other.x(), corner.x(), least.rx(), result.rx());
            offer(other.y(), corner.y(), least.ry(), result.ry());
        }
    }
    for (const int index : map.cards[card].arrivals) {
        const MapArrow &arrow = map.arrows[index];
        if (arrow.kind == MapArrow::Kind::Branch)
            offer(map.laneStart(arrow).y() - arrow.arrivalY, corner.y(), least.ry(), result.ry());
    }
    return result.toPoint();
}

int neighbourOf(const FlowMap &map, int card, QPoint direction)
{
    int nearest = -1;
    double least = 0;
    for (int index = 0; index < std::ssize(map.cards); ++index) {
        const QPointF step = map.cards[index].box.topLeft() - map.cards[card].box.topLeft();
        const double along = QPointF::dotProduct(step, direction);
        const double aside = (step - QPointF(direction) * along).manhattanLength();
        const double distance = along + 2 * aside;
        if (along > 0 && map.cards[index].screen != anyScreen && (nearest < 0 || distance < least)) {
            least = distance;
            nearest = index;
        }
    }
    return nearest;
}

std::vector<int> branchOf(const FlowMap &map, int card)
{
    std::vector<int> cards{card};
    for (size_t next = 0; next < cards.size(); ++next) {
        for (const int lane : map.cards[cards[next]].lanes) {
            if (map.arrows[lane].kind == MapArrow::Kind::Branch)
                cards.push_back(map.arrows[lane].other);
        }
    }
    return cards;
}

} // namespace dotcell

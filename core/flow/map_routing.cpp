#include "core/flow/map_routing.h"

#include "core/flow/obstacles.h"

#include <set>

namespace dotcell {

namespace {

using Path = std::vector<QPointF>;

constexpr double clearance = 3;       // On each side of a line.
constexpr double longestOther = 1500; // The eye loses a longer line, and a name serves better.

QRectF boxOfLine(QPointF from, QPointF to)
{
    return QRectF(from, to).normalized().adjusted(-clearance, -clearance, clearance, clearance);
}

double lengthOf(const Path &path)
{
    double length = 0;
    for (size_t index = 1; index < path.size(); ++index)
        length += (path[index] - path[index - 1]).manhattanLength();
    return length;
}

QPointF arrivalOf(const FlowMap &map, const MapArrow &arrow)
{
    return map.cards[arrow.other].box.topLeft() + QPointF(0, arrow.arrivalY);
}

/// The first place at which an arrow can turn, past all the lanes of its card.
double firstTrack(const FlowMap &map, const MapArrow &arrow)
{
    return map.cards[arrow.card].extent().right() + map_size::track;
}

/// Out, up or down at `x`, and in at the left.
Path forwards(QPointF start, double x, QPointF end)
{
    if (start.y() == end.y())
        return {start, end};
    return {start, {x, start.y()}, {x, end.y()}, end};
}

/// Out, up or down at `x`, along a gap between cards, and in at the top or the bottom; the shortest first.
std::vector<Path> detours(const FlowMap &map, const MapArrow &arrow, double x)
{
    const QPointF start = map.laneStart(arrow);
    const QRectF &source = map.cards[arrow.card].box;
    const QRectF &target = map.cards[arrow.other].box;
    const double side = arrow.kind == MapArrow::Kind::Return ? map_size::approach : 0;
    const double entry = target.center().x() + side;
    std::vector<Path> paths;
    for (const double gap : {map_size::cardGap / 2, map_size::cardGap / 2 + map_size::track}) {
        for (const double y :
             {target.top() - gap, target.bottom() + gap, source.top() - gap, source.bottom() + gap}) {
            const bool isBesideTarget = y > target.top() - gap && y < target.bottom() + gap;
            const bool cutsSource = y > source.top() && y < source.bottom() && entry < x;
            if (!isBesideTarget && !cutsSource) {
                const double edge = y < target.top() ? target.top() : target.bottom();
                paths.push_back({start, {x, start.y()}, {x, y}, {entry, y}, {entry, edge}});
            }
        }
    }
    std::stable_sort(paths.begin(), paths.end(),
                     [](const Path &a, const Path &b) { return lengthOf(a) < lengthOf(b); });
    return paths;
}

/// How far a branch's upright part lies from the card that it reaches. Of a card's branches that bend one
/// way, the one that starts furthest out turns first, so that none crosses another.
std::vector<double> trackOffsets(const FlowMap &map, const MapCard &card)
{
    std::vector<size_t> down;
    std::vector<size_t> up;
    for (size_t lane = 0; lane < card.lanes.size(); ++lane) {
        const MapArrow &arrow = map.arrows[card.lanes[lane]];
        const double fall =
            arrow.kind == MapArrow::Kind::Other ? 0 : (arrivalOf(map, arrow) - map.laneStart(arrow)).y();
        if (fall != 0)
            (fall > 0 ? down : up).push_back(lane);
    }
    std::reverse(up.begin(), up.end());
    std::vector<double> offsets(card.lanes.size());
    for (const std::vector<size_t> &lanes : {down, up}) {
        const double crowding = std::max(1.0, static_cast<double>(lanes.size()) / map_size::mostTracks);
        for (size_t rank = 0; rank < lanes.size(); ++rank)
            offsets[lanes[rank]] = static_cast<double>(rank) * map_size::track / crowding;
    }
    return offsets;
}

/// Through the gaps above and below the cards that lie between its ends, and in at the left.
std::vector<Path> waysBetweenCards(const FlowMap &map, const MapArrow &arrow, double x)
{
    constexpr size_t mostGaps = 24;
    const QPointF start = map.laneStart(arrow);
    const QPointF end = arrivalOf(map, arrow);
    const QRectF between = boxOfLine(start, end);
    const double lastX = end.x() - map_size::approach;
    std::vector<Path> paths;
    if (x <= lastX)
        paths = {forwards(start, x, end), forwards(start, (x + lastX) / 2, end)};
    for (auto card = map.cards.begin(); card != map.cards.end() && paths.size() < mostGaps; ++card) {
        if (!card->extent().intersects(between))
            continue;
        for (const double y :
             {card->box.top() - map_size::cardGap / 2, card->box.bottom() + map_size::cardGap / 2})
            paths.push_back({start, {x, start.y()}, {x, y}, {lastX, y}, {lastX, end.y()}, end});
    }
    return paths;
}

class Router
{
public:
    /// It heeds the cards and lanes within `area`.
    Router(FlowMap &map, const QRectF &area) : mMap(map)
    {
        for (const MapCard &card : map.cards) {
            if (!card.extent().intersects(area))
                continue;
            mBoxes.add(card.box);
            for (const int lane : card.lanes) {
                const MapArrow &arrow = map.arrows[lane];
                const QPointF corner = map.laneStart(arrow) - QPointF(0, arrow.labelHeight() / 2);
                mBoxes.add({corner, QSizeF(arrow.laneWidth(), arrow.labelHeight())}, lane);
            }
        }
    }

    /// Gives each of a card's branches and returns the plain way, or no path where that is barred.
    void routePlainly(const MapCard &card)
    {
        const std::vector<double> offsets = trackOffsets(mMap, card);
        for (size_t lane = 0; lane < card.lanes.size(); ++lane) {
            MapArrow &arrow = mMap.arrows[card.lanes[lane]];
            if (arrow.kind == MapArrow::Kind::Other)
                continue;
            const QPointF start = mMap.laneStart(arrow);
            const QPointF end = arrivalOf(mMap, arrow);
            const double labelEnd = start.x() + arrow.laneWidth();
            arrow.path =
                forwards(start, std::max(end.x() - map_size::approach - offsets[lane], labelEnd), end);
            if (end.x() - map_size::lead < labelEnd || meetings(arrow.path, mBoxes, card.lanes[lane]) > 0)
                arrow.path.clear();
            addLines(arrow);
        }
    }

    /// A branch must be drawn, so it takes the way that meets the fewest cards, then the fewest lines.
    void routeBarred(int index)
    {
        constexpr double costOfBox = 100'000; // In length.
        constexpr double costOfLine = 150;
        constexpr int tracksTried = 4;
        MapArrow &arrow = mMap.arrows[index];
        if (arrow.kind == MapArrow::Kind::Other || !arrow.isJump())
            return;
        double leastCost = std::numeric_limits<double>::max();
        const auto weigh = [&](const Path &path) {
            const double cost = lengthOf(path) + costOfBox * meetings(path, mBoxes, index) +
                                costOfLine * meetings(path, mLines, Obstacles::noOwner);
            if (cost < leastCost) {
                leastCost = cost;
                arrow.path = path;
            }
        };
        for (int track = 0; track < tracksTried; ++track) {
            const double x = firstTrack(mMap, arrow) + track * map_size::track;
            std::ranges::for_each(waysBetweenCards(mMap, arrow, x), weigh);
            std::ranges::for_each(detours(mMap, arrow, x), weigh);
        }
        addLines(arrow);
    }

    void routeOther(int index)
    {
        MapArrow &arrow = mMap.arrows[index];
        arrow.path.clear();
        if (arrow.other < 0 || arrow.other == arrow.card)
            return;
        const QPointF start = mMap.laneStart(arrow);
        const QPointF end = arrivalOf(mMap, arrow);
        if ((end - start).manhattanLength() > longestOther)
            return;
        const auto take = [&](const Path &path) {
            if (lengthOf(path) <= longestOther && isFree(path, index))
                arrow.path = path;
            return !arrow.isJump();
        };
        const double first = firstTrack(mMap, arrow);
        for (const double x : {first, end.x() - map_size::approach}) {
            if (end.x() - map_size::approach >= first && take(forwards(start, x, end)))
                return;
        }
        for (const double x :
             {mMap.labelBox(arrow).right() + map_size::lead, first, first + map_size::track}) {
            const std::vector<Path> paths = detours(mMap, arrow, x);
            if (std::any_of(paths.begin(), paths.end(), take))
                return;
        }
    }

    void addLines(const MapArrow &arrow)
    {
        const int owner = arrow.kind == MapArrow::Kind::Return ? Obstacles::noOwner : arrow.other;
        for (size_t index = 1; index < arrow.path.size(); ++index)
            mLines.add(boxOfLine(arrow.path[index - 1], arrow.path[index]), owner);
    }

private:
    /// How many of the path's lines meet something that is not the owner's.
    static int meetings(const Path &path, const Obstacles &obstacles, int owner)
    {
        // Its ends touch their cards.
        const auto shortened = [](QPointF end, QPointF next) {
            return end + (next - end) * (clearance + 1) / (next - end).manhattanLength();
        };
        int count = 0;
        for (size_t point = 1; point < path.size(); ++point) {
            const QPointF from = point == 1 ? shortened(path[0], path[1]) : path[point - 1];
            const QPointF to =
                point + 1 == path.size() ? shortened(path[point], path[point - 1]) : path[point];
            count += obstacles.isFree(boxOfLine(from, to), owner) ? 0 : 1;
        }
        return count;
    }

    bool isFree(const Path &path, int index) const
    {
        return meetings(path, mLines, mMap.arrows[index].other) == 0 && meetings(path, mBoxes, index) == 0;
    }

    FlowMap &mMap;
    Obstacles mBoxes; ///< A lane's owner is its arrow.
    Obstacles mLines; ///< A line's owner is the card to which it leads.
};

} // namespace

void routeArrows(FlowMap &map)
{
    for (MapArrow &arrow : map.arrows)
        arrow.path.clear();
    Router router(map, map.bounds());
    for (const MapCard &card : map.cards)
        router.routePlainly(card);
    for (int index = 0; index < std::ssize(map.arrows); ++index)
        router.routeBarred(index);
    for (int index = 0; index < std::ssize(map.arrows); ++index) {
        if (map.arrows[index].kind == MapArrow::Kind::Other) {
            router.routeOther(index);
            router.addLines(map.arrows[index]);
        }
    }
}

void moveCards(FlowMap &map, const CardCorners &corners)
{
    if (corners.empty())
        return;
    std::set<int> holders; // The cards whose branches may have to change.
    std::set<int> others;
    QRectF area;
    for (const auto &[index, corner] : corners) {
        MapCard &card = map.cards[index];
        card.box.moveTopLeft(corner);
        area |= card.box.adjusted(-longestOther, -longestOther, longestOther, longestOther);
        for (const std::vector<int> &arrows : {card.lanes, card.arrivals}) {
            for (const int arrow : arrows) {
                if (map.arrows[arrow].kind != MapArrow::Kind::Other)
                    holders.insert(map.arrows[arrow].card);
                else if (!map.arrows[arrow].isJump())
                    others.insert(arrow);
            }
        }
    }
    Router router(map, area);
    for (const int card : holders)
        router.routePlainly(map.cards[card]);
    for (const int card : holders) {
        for (const int lane : map.cards[card].lanes)
            router.routeBarred(lane);
    }
    for (const int arrow : others)
        router.routeOther(arrow);
}

} // namespace dotcell

#include "core/flow/map_routing.h"

#include "core/flow/obstacles.h"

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

class Router
{
public:
    explicit Router(FlowMap &map) : mMap(map) {}

    void addCardsAndLanes()
    {
        for (const MapCard &card : mMap.cards)
            mTaken.add(card.box);
        for (int index = 0; index < std::ssize(mMap.arrows); ++index) {
            const MapArrow &arrow = mMap.arrows[index];
            const QPointF corner = mMap.laneStart(arrow) - QPointF(0, arrow.labelHeight() / 2);
            mTaken.add({corner, QSizeF(arrow.laneWidth(), arrow.labelHeight())}, index);
        }
    }

    /// They must be drawn, so they take a free way if there is one, and else the shortest.
    void routeBranches(const MapCard &card)
    {
        const std::vector<double> offsets = trackOffsets(mMap, card);
        for (size_t lane = 0; lane < card.lanes.size(); ++lane) {
            const int index = card.lanes[lane];
            MapArrow &arrow = mMap.arrows[index];
            if (arrow.kind == MapArrow::Kind::Other)
                continue;
            const QPointF start = mMap.laneStart(arrow);
            const QPointF end = arrivalOf(mMap, arrow);
            if (end.x() - map_size::lead >= start.x() + arrow.laneWidth()) {
                const double x =
                    std::max(end.x() - map_size::approach - offsets[lane], start.x() + arrow.laneWidth());
                arrow.path = forwards(start, x, end);
            } else {
                const std::vector<Path> paths = detours(mMap, arrow, firstTrack(mMap, arrow) + offsets[lane]);
                const auto found = std::find_if(paths.begin(), paths.end(),
                                                [&](const Path &path) { return isFree(path, index); });
                arrow.path = found == paths.end() ? paths.front() : *found;
            }
        }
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

    void addPath(const MapArrow &arrow)
    {
        const int owner = arrow.kind == MapArrow::Kind::Return ? Obstacles::noOwner : bundleOf(arrow);
        for (size_t index = 1; index < arrow.path.size(); ++index)
            mTaken.add(boxOfLine(arrow.path[index - 1], arrow.path[index]), owner);
    }

private:
    /// The owner of all lines that end at one card. An arrow's own number is that of its lane.
    int bundleOf(const MapArrow &arrow) const { return static_cast<int>(mMap.arrows.size()) + arrow.other; }

    bool isFree(Path path, int index) const
    {
        // Its ends touch their cards.
        const auto shorten = [](QPointF &end, QPointF next) {
            end += (next - end) * (clearance + 1) / (next - end).manhattanLength();
        };
        shorten(path.front(), path[1]);
        shorten(path.back(), path[path.size() - 2]);
        for (size_t point = 1; point < path.size(); ++point) {
            if (!mTaken.isFree(boxOfLine(path[point - 1], path[point]), index, bundleOf(mMap.arrows[index])))
                return false;
        }
        return true;
    }

    FlowMap &mMap;
    Obstacles mTaken;
};

} // namespace

void routeArrows(FlowMap &map)
{
    Router router(map);
    router.addCardsAndLanes();
    for (const MapCard &card : map.cards)
        router.routeBranches(card);
    for (const MapArrow &arrow : map.arrows) {
        if (arrow.kind != MapArrow::Kind::Other)
            router.addPath(arrow);
    }
    for (int index = 0; index < std::ssize(map.arrows); ++index) {
        if (map.arrows[index].kind == MapArrow::Kind::Other) {
            router.routeOther(index);
            router.addPath(map.arrows[index]);
        }
    }
}

void dragCard(FlowMap &map, int card, QPointF corner)
{
    MapCard &dragged = map.cards[card];
    dragged.box.moveTopLeft(corner);
    Router router(map);
    router.routeBranches(dragged);
    for (const std::vector<int> &arrows : {dragged.lanes, dragged.arrivals}) {
        for (const int index : arrows) {
            const MapArrow &arrow = map.arrows[index];
            if (arrow.kind == MapArrow::Kind::Branch && arrow.other == card)
                router.routeBranches(map.cards[arrow.card]);
            else if (arrow.kind == MapArrow::Kind::Other && !arrow.isJump())
                router.routeOther(index);
        }
    }
}

} // namespace dotcell

#include "core/flow/map_placing.h"

#include "core/flow/obstacles.h"

#include <cmath>

namespace dotcell {

namespace {

constexpr double treeGap = 48;
constexpr double wantedShape = 1.6; // The width of the map for each unit of its height.

/// From where to where something reaches, downwards.
struct Reach
{
    double top = 0;
    double bottom = 0;
};

/// What a card and all on its branches take, with the card's top at 0: by turns a column of cards and the
/// lines between it and the next.
using Outline = std::vector<Reach>;

/// How far down `lower` must move to clear `upper`.
double clearing(const Outline &upper, const Outline &lower)
{
    double shift = std::numeric_limits<double>::lowest();
    for (size_t index = 0; index < std::min(upper.size(), lower.size()); ++index) {
        const double gap = index % 2 == 0 ? map_size::cardGap : 2 * map_size::track;
        shift = std::max(shift, upper[index].bottom + gap - lower[index].top);
    }
    return shift;
}

void addBelow(Outline &upper, const Outline &lower, double shift)
{
    for (size_t index = 0; index < lower.size(); ++index) {
        if (index < upper.size())
            upper[index].bottom = lower[index].bottom + shift;
        else
            upper.push_back({lower[index].top + shift, lower[index].bottom + shift});
    }
}

struct Tree
{
    std::vector<int> cards;
    std::vector<QRectF> taken; ///< By each card, with the lines on both its sides.
    QRectF box;
};

/// Branches are set as closely as their outlines allow, and the middle one runs straight. The root comes
/// to stand at the origin.
class TreePlacer
{
public:
    explicit TreePlacer(FlowMap &map) : mMap(map) {}

    Tree place(int root)
    {
        arrange(root, 0);
        std::vector<double> lefts{0};
        for (const Column &column : mColumns) {
            const double gutter = column.laneWidth + column.tracks * map_size::track + map_size::approach;
            lefts.push_back(lefts.back() + mMap.cards[root].box.width() + gutter);
        }
        settle(root, 0, 0, lefts);
        return std::move(mTree);
    }

private:
    struct Column
    {
        double laneWidth = 0;
        int tracks = 0;
    };

    std::vector<const MapArrow *> arrowsOf(int card, std::initializer_list<MapArrow::Kind> kinds) const
    {
        std::vector<const MapArrow *> arrows;
        for (const int lane : mMap.cards[card].lanes) {
            if (std::find(kinds.begin(), kinds.end(), mMap.arrows[lane].kind) != kinds.end())
                arrows.push_back(&mMap.arrows[lane]);
        }
        return arrows;
    }

    /// Leaves the top of each card on a branch counted from that of the card on which it hangs.
    Outline arrange(int index, size_t depth)
    {
        const std::vector<const MapArrow *> branches = arrowsOf(index, {MapArrow::Kind::Branch});
        const std::vector<const MapArrow *> lines =
            arrowsOf(index, {MapArrow::Kind::Branch, MapArrow::Kind::Return});
        mColumns.resize(std::max(mColumns.size(), depth + 1));
        Column &column = mColumns[depth];
        column.laneWidth = std::max(column.laneWidth, mMap.cards[index].laneWidth);
        column.tracks =
            std::max(column.tracks, std::min(static_cast<int>(lines.size()), map_size::mostTracks));
        Outline outline{{0, mMap.cards[index].box.height()}};
        if (branches.empty())
            return outline;

        Outline beyond;
        for (const MapArrow *branch : branches) {
            const Outline own = arrange(branch->other, depth + 1);
            const double top = beyond.empty() ? 0 : clearing(beyond, own);
            mMap.cards[branch->other].box.moveTop(top);
            addBelow(beyond, own, top);
        }
        const MapArrow &middle = *branches[(branches.size() - 1) / 2];
        const double shift = middle.laneY - arrivalOf(middle);
        for (const MapArrow *branch : branches)
            mMap.cards[branch->other].box.translate(0, shift);
        outline.push_back({std::min(lines.front()->laneY, arrivalOf(*lines.front())),
                           std::max(lines.back()->laneY, arrivalOf(*lines.back()))});
        for (const Reach &reach : beyond)
            outline.push_back({reach.top + shift, reach.bottom + shift});
        return outline;
    }

    double arrivalOf(const MapArrow &arrow) const
    {
        return mMap.cards[arrow.other].box.top() + arrow.arrivalY;
    }

    void settle(int index, size_t depth, double aboveTop, const std::vector<double> &lefts)
    {
        MapCard &card = mMap.cards[index];
        card.box.moveTopLeft({lefts[depth], aboveTop + card.box.top()});
        const std::vector<const MapArrow *> branches = arrowsOf(index, {MapArrow::Kind::Branch});
        QRectF taken = card.extent();
        if (depth > 0)
            taken.setLeft(taken.left() - map_size::approach - mColumns[depth - 1].tracks * map_size::track);
        if (!branches.empty())
            taken.setRight(lefts[depth + 1]);
        mTree.cards.push_back(index);
        mTree.taken.push_back(taken);
        mTree.box |= taken;
        for (const MapArrow *branch : branches)
            settle(branch->other, depth + 1, card.box.top(), lefts);
    }

    FlowMap &mMap;
    std::vector<Column> mColumns;
    Tree mTree;
};

/// Leaves the first tree where it is, and lets each of the others rise from below as far as it can.
void pack(FlowMap &map, const std::vector<Tree> &trees)
{
    constexpr double mostStrips = 256;
    double area = 0;
    double width = 0;
    for (const Tree &tree : trees) {
        area += (tree.box.width() + treeGap) * (tree.box.height() + treeGap);
        width = std::max(width, tree.box.width() + treeGap);
    }
    width = std::max(width, std::sqrt(area * wantedShape));
    const double stripWidth = std::ceil(std::max(treeGap / 4, width / mostStrips));
    const auto stripsIn = [stripWidth](double span) {
        return static_cast<int>(std::ceil(span / stripWidth));
    };
    std::vector<double> firstFree(stripsIn(width) + 1, trees.front().box.top());

    for (const Tree &tree : trees) {
        const int span = stripsIn(tree.box.width() + treeGap);
        QPointF shift(0, std::numeric_limits<double>::max());
        for (int strip = 0; strip + span <= std::ssize(firstFree); ++strip) {
            const double top = *std::max_element(firstFree.begin() + strip, firstFree.begin() + strip + span);
            if (top - tree.box.top() < shift.y())
                shift = {strip * stripWidth, top - tree.box.top()};
        }
        for (size_t index = 0; index < tree.cards.size(); ++index) {
            map.cards[tree.cards[index]].box.translate(shift);
            const QRectF taken = tree.taken[index].translated(shift);
            const int end = std::min(stripsIn(taken.right() + treeGap), static_cast<int>(firstFree.size()));
            for (auto strip = static_cast<int>(taken.left() / stripWidth); strip < end; ++strip)
                firstFree[strip] = std::max(firstFree[strip], taken.bottom() + treeGap);
        }
    }
}

QRectF withMargin(const QRectF &box)
{
    constexpr double margin = map_size::cardGap / 3;
    return box.adjusted(-margin, -margin, margin, margin);
}

QPointF nearestFreeShift(const QRectF &box, const Obstacles &taken)
{
    for (double distance = map_size::cardGap;; distance += std::max(map_size::cardGap, distance / 4)) {
        for (const QPointF &direction : {QPointF(0, 1), QPointF(0, -1), QPointF(1, 0), QPointF(-1, 0)}) {
            if (taken.isFree(withMargin(box.translated(direction * std::round(distance)))))
                return direction * std::round(distance);
        }
    }
}

void keepMoved(FlowMap &map, const Design &design)
{
    Obstacles taken;
    std::vector<MapCard *> others;
    for (MapCard &card : map.cards) {
        const auto position =
            card.screen == anyScreen ? std::nullopt : design.screens[card.screen].mapPosition;
        if (position) {
            card.box.moveTopLeft(*position);
            taken.add(card.box);
        } else {
            others.push_back(&card);
        }
    }
    if (others.size() == map.cards.size())
        return;
    const auto covered = std::stable_partition(
        others.begin(), others.end(), [&taken](const MapCard *card) { return taken.isFree(card->box); });
    std::for_each(others.begin(), covered, [&taken](const MapCard *card) { taken.add(card->extent()); });
    std::for_each(covered, others.end(), [&taken](MapCard *card) {
        card->box.translate(nearestFreeShift(card->extent(), taken));
        taken.add(card->extent());
    });
}

} // namespace

void placeCards(FlowMap &map, const std::vector<int> &roots, const Design &design)
{
    std::vector<Tree> trees;
    trees.reserve(roots.size());
    for (const int root : roots)
        trees.push_back(TreePlacer(map).place(root));
    pack(map, trees);
    keepMoved(map, design);
}

} // namespace dotcell

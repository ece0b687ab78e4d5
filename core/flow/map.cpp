#include "core/flow/map.h"

#include "core/flow/map_placing.h"
#include "core/flow/map_routing.h"
#include "core/flow/wording.h"

#include <deque>

namespace dotcell {

namespace {

constexpr double laneGap = 4;
constexpr double rowHeight = 22;
constexpr double textMargin = 8;
constexpr double widestLabel = 210;
constexpr double widestDestination = 130;
constexpr int mostColumns = 8;
constexpr size_t mostInOneTree = 60;

QSizeF thumbnailSize(const Module &module)
{
    const Glass &glass = module.glass;
    const int margins = 4 * glass.dotPitch.width();
    const double width = std::clamp(module.columns * 9, 150, 320);
    return {width, std::round(width * (module.rows() * glass.cellPitch.height() + margins) /
                              (module.columns * glass.cellPitch.width() + margins))};
}

QString detailOf(const Action &action, const Wording &wording)
{
    for (Act act : action) {
        act.move = Move::Stay; // The arrow tells that.
        act.screen.clear();
        if (act != Act{.when = act.when})
            return wording.deeds(act);
    }
    return {};
}

std::vector<MapRow> rowsOf(const Design &design, int screen, const Wording &wording)
{
    std::vector<MapRow> rows;
    for (const ActiveMenu &active : activeMenus(design, screen)) {
        ActionPlace place = active.place;
        if (place.cause == Cause::List)
            rows.push_back({place, wording.cause(place), detailOf(active.menu->action, wording),
                            !active.when.isEmpty()});
        for (; place.cause == Cause::Item && place.item < std::ssize(active.menu->items); ++place.item) {
            const MenuItem &item = active.menu->items[place.item];
            rows.push_back({place, wording.text(item.label),
                            item.edit.isEmpty() ? detailOf(item.action, wording) : Tr::tr("edit"),
                            !active.when.isEmpty() || !item.when.isEmpty()});
        }
    }
    return rows;
}

bool isAutomatic(const ActionPlace &place)
{
    return place.cause == Cause::Idle || place.cause == Cause::ShowWhen ||
           place.event == nameOf(Event::Timeout);
}

class MapMaker
{
public:
    MapMaker(const Design &design, const Flow &flow, int language, const TextWidth &widthOf)
        : mDesign(design), mFlow(flow), mWording(design, language), mWidthOf(widthOf)
    {
    }

    FlowMap make(const Module &module)
    {
        mMap.thumbnail = thumbnailSize(module);
        for (int screen = 0; screen < mFlow.screenCount(); ++screen) {
            addCard({.screen = screen,
                     .title = mDesign.screens[screen].name,
                     .rows = rowsOf(mDesign, screen, mWording),
                     .isReached = mFlow.isReached(screen),
                     .isDeadEnd = mFlow.isDeadEnd(screen)});
        }
        if (!mFlow.linksFrom(anyScreen).empty())
            addCard({.title = Tr::tr("Any screen")});
        const std::vector<int> roots = growTrees();
        pairReturns();
        for (MapCard &card : mMap.cards)
            measure(card);
        placeCards(mMap, roots, mDesign);
        routeArrows(mMap);
        return std::move(mMap);
    }

private:
    void addCard(MapCard added)
    {
        mMap.cards.push_back(std::move(added));
        const MapCard &card = mMap.cards.back();
        int row = 0;
        for (const int index : mFlow.linksFrom(card.screen)) {
            const ActionPlace &place = mFlow.links()[index].place;
            const bool hasRow = place.cause == Cause::Item || place.cause == Cause::List;
            while (hasRow && card.rows[row].place != place)
                ++row;
            if (hasRow || !joinArrow(index))
                addArrow(index, hasRow ? row : -1);
        }
    }

    bool joinArrow(int index)
    {
        const ScreenLink &link = mFlow.links()[index];
        for (const int lane : mMap.cards.back().lanes) {
            MapArrow &arrow = mMap.arrows[lane];
            const ScreenLink &first = mFlow.links()[arrow.links.front()];
            if (link.to != missingScreen && first.to == link.to && first.move == link.move &&
                first.when == link.when && arrow.isAutomatic == isAutomatic(link.place)) {
                arrow.links.push_back(index);
                arrow.label += ", " + mWording.cause(link.place);
                return true;
            }
        }
        return false;
    }

    void addArrow(int index, int row)
    {
        const ScreenLink &link = mFlow.links()[index];
        MapArrow arrow{.links = {index},
                       .move = link.move,
                       .isAutomatic = isAutomatic(link.place),
                       .card = static_cast<int>(mMap.cards.size()) - 1,
                       .other = link.to,
                       .row = row,
                       .label = row < 0 ? mWording.cause(link.place) : QString(),
                       .condition = mWording.brief(link.when)};
        if (link.when.isEmpty() && link.act > 0)
            arrow.condition = Tr::tr("otherwise");
        if (link.to == screenBeneath)
            arrow.destination = Tr::tr("back");
        else if (link.to == missingScreen)
            arrow.destination = (*actionAt(mDesign, link.place))[link.act].screen;
        else
            arrow.destination = mDesign.screens[link.to].name;
        mMap.cards.back().lanes.push_back(static_cast<int>(mMap.arrows.size()));
        mMap.arrows.push_back(std::move(arrow));
    }

    bool leadsBackwards(const MapArrow &arrow) const
    {
        return std::all_of(arrow.links.begin(), arrow.links.end(), [this](int link) {
            const std::optional<Event> event = fromName<Event>(mFlow.links()[link].place.event);
            return event == Event::Back || event == Event::Up || event == Event::Ccw;
        });
    }

    /// Breadth first, so that a screen hangs on the shortest way to it. Back and Up count only where no
    /// other key leads there, which keeps a ring of screens in its order.
    std::vector<MapArrow *> growTree(int root, std::vector<bool> &isTaken)
    {
        std::vector<MapArrow *> branches;
        std::deque<int> forwards;
        std::deque<int> backwards;
        const auto take = [&](int card) {
            isTaken[card] = true;
            for (const int lane : mMap.cards[card].lanes)
                (leadsBackwards(mMap.arrows[lane]) ? backwards : forwards).push_back(lane);
        };
        take(root);
        while (!forwards.empty() || !backwards.empty()) {
            std::deque<int> &queue = forwards.empty() ? backwards : forwards;
            MapArrow &arrow = mMap.arrows[queue.front()];
            queue.pop_front();
            if (arrow.other >= 0 && !isTaken[arrow.other]) {
                arrow.kind = MapArrow::Kind::Branch;
                branches.push_back(&arrow);
                take(arrow.other);
            }
        }
        return branches;
    }

    /// A long chain would be a line, and a large tree a column, at any zoom that shows it whole. So they are
    /// cut into smaller trees, whose roots this gives.
    static std::vector<int> cutTree(const std::vector<MapArrow *> &branches)
    {
        QHash<int, int> depths;
        for (MapArrow *branch : branches) {
            const int depth = depths.value(branch->card) + 1;
            if (depth == mostColumns)
                branch->kind = MapArrow::Kind::Other;
            else
                depths.insert(branch->other, depth);
        }
        QHash<int, int> descendants;
        for (auto each = branches.rbegin(); branches.size() > mostInOneTree && each != branches.rend();
             ++each) {
            MapArrow &branch = **each;
            const int size = descendants.value(branch.other) + 1;
            if (size >= mostColumns)
                branch.kind = MapArrow::Kind::Other;
            descendants[branch.card] += branch.kind == MapArrow::Kind::Branch ? size : 0;
        }
        std::vector<int> roots;
        for (const MapArrow *branch : branches) {
            if (branch->kind == MapArrow::Kind::Other)
                roots.push_back(branch->other);
        }
        return roots;
    }

    /// Gives the roots: the first screen, any screen, those that no link names, and whatever is left.
    std::vector<int> growTrees()
    {
        const int count = static_cast<int>(mMap.cards.size());
        std::vector<bool> isNamed(count);
        for (const MapArrow &arrow : mMap.arrows) {
            if (arrow.other >= 0)
                isNamed[arrow.other] = true;
        }
        std::vector<int> roots;
        std::vector<bool> isTaken(count);
        const auto start = [&](int card) {
            if (!isTaken[card]) {
                roots.push_back(card);
                const std::vector<int> parts = cutTree(growTree(card, isTaken));
                roots.insert(roots.end(), parts.begin(), parts.end());
            }
        };
        start(0);
        if (mMap.cards.back().screen == anyScreen)
            start(count - 1);
        for (const bool mayBeNamed : {false, true}) {
            for (int card = 0; card < count; ++card) {
                if (mayBeNamed || !isNamed[card])
                    start(card);
            }
        }
        return roots;
    }

    /// Beside a menu's branches, returns would double the lines, so only a key's branch gets one.
    void pairReturns()
    {
        for (int index = 0; index < std::ssize(mMap.arrows); ++index) {
            const MapArrow &branch = mMap.arrows[index];
            if (branch.kind != MapArrow::Kind::Branch || branch.row >= 0)
                continue;
            std::vector<int> &lanes = mMap.cards[branch.other].lanes;
            const auto found = std::find_if(lanes.begin(), lanes.end(), [&](int lane) {
                const MapArrow &arrow = mMap.arrows[lane];
                return arrow.kind == MapArrow::Kind::Other && arrow.row < 0 && arrow.other == branch.card;
            });
            if (found == lanes.end())
                continue;
            std::vector<int> &beside = mMap.cards[branch.card].lanes;
            beside.insert(std::find(beside.begin(), beside.end(), index) + 1, *found);
            MapArrow &back = mMap.arrows[*found];
            back.kind = MapArrow::Kind::Return;
            std::swap(back.card, back.other);
            lanes.erase(found);
        }
    }

    double paddedWidth(const QString &text, double most) const
    {
        return text.isEmpty() ? 0 : std::min(most, std::ceil(mWidthOf(text)) + 2 * textMargin);
    }

    /// Gives the keys' arrows their lanes from the top, and returns where these end.
    double stackKeyLanes(MapCard &card)
    {
        const auto rows = std::find_if(card.lanes.begin(), card.lanes.end(),
                                       [this](int lane) { return mMap.arrows[lane].row >= 0; });
        // An arrow follows a branch that it can join, or else comes last, from where it can pass beneath the
        // card.
        QHash<int, int> ranks;
        for (auto lane = card.lanes.begin(); lane != rows; ++lane) {
            if (mMap.arrows[*lane].kind == MapArrow::Kind::Branch)
                ranks.insert(mMap.arrows[*lane].other, static_cast<int>(ranks.size()));
        }
        std::ranges::stable_sort(card.lanes.begin(), rows, {}, [&](int lane) {
            return std::pair(ranks.value(mMap.arrows[lane].other, static_cast<int>(ranks.size())),
                             mMap.arrows[lane].kind);
        });
        double bottom = 0;
        double lastY = 0;
        for (auto lane = card.lanes.begin(); lane != rows; ++lane) {
            MapArrow &arrow = mMap.arrows[*lane];
            const double half = arrow.labelHeight() / 2;
            arrow.laneY = lane == card.lanes.begin() ? map_size::header / 2 : bottom + laneGap + half;
            if (arrow.kind == MapArrow::Kind::Return)
                arrow.arrivalY += arrow.laneY - lastY;
            lastY = arrow.laneY;
            bottom = arrow.laneY + half;
        }
        return bottom + laneGap / 2;
    }

    void measure(MapCard &card)
    {
        const bool isScreen = card.screen != anyScreen;
        const double picture = isScreen ? mMap.thumbnail.height() + map_size::padding : 0;
        double bottom = std::max(map_size::header + picture, stackKeyLanes(card));
        auto lane = std::find_if(card.lanes.begin(), card.lanes.end(),
                                 [this](int each) { return mMap.arrows[each].row >= 0; });
        for (int index = 0; index < std::ssize(card.rows); ++index) {
            MapRow &row = card.rows[index];
            row.top = bottom;
            for (; lane != card.lanes.end() && mMap.arrows[*lane].row == index; ++lane) {
                mMap.arrows[*lane].laneY = row.top + row.height + rowHeight / 2;
                row.height += rowHeight;
            }
            row.height = std::max(row.height, rowHeight);
            bottom += row.height;
        }
        card.box.setSize(
            {mMap.thumbnail.width() + 2 * map_size::padding, bottom + (card.rows.empty() ? 0 : 3)});
        for (const int index : card.lanes) {
            MapArrow &arrow = mMap.arrows[index];
            arrow.labelWidth =
                std::max(paddedWidth(arrow.label, widestLabel), paddedWidth(arrow.condition, widestLabel));
            if (arrow.kind == MapArrow::Kind::Other)
                arrow.destinationWidth = paddedWidth(arrow.destination, widestDestination);
            card.laneWidth = std::max(card.laneWidth, arrow.laneWidth());
            if (arrow.other >= 0)
                mMap.cards[arrow.other].arrivals.push_back(index);
        }
    }

    const Design &mDesign;
    const Flow &mFlow;
    Wording mWording;
    const TextWidth &mWidthOf;
    FlowMap mMap;
};

} // namespace

QRectF MapCard::rowBox(int row) const
{
    return {box.left(), box.top() + rows[row].top, box.width(), rows[row].height};
}

double MapArrow::labelHeight() const
{
    return map_size::label + (label.isEmpty() || condition.isEmpty() ? 0 : map_size::secondLine);
}

double MapArrow::laneWidth() const
{
    return map_size::lead + labelWidth + (kind == Kind::Other ? map_size::lead + destinationWidth : 0);
}

QRectF FlowMap::thumbnailBox(const MapCard &card) const
{
    return {card.box.topLeft() + QPointF(map_size::padding, map_size::header), thumbnail};
}

QPointF FlowMap::laneStart(const MapArrow &arrow) const
{
    return cards[arrow.card].box.topRight() + QPointF(0, arrow.laneY);
}

QRectF FlowMap::labelBox(const MapArrow &arrow) const
{
    return {laneStart(arrow) + QPointF(map_size::lead, -arrow.labelHeight() / 2),
            QSizeF(arrow.labelWidth, arrow.labelHeight())};
}

QRectF FlowMap::destinationBox(const MapArrow &arrow) const
{
    return {laneStart(arrow) + QPointF(2 * map_size::lead + arrow.labelWidth, -map_size::label / 2),
            QSizeF(arrow.destinationWidth, map_size::label)};
}

QRectF FlowMap::boundsOf(const MapArrow &arrow) const
{
    QRectF box(laneStart(arrow) - QPointF(0, arrow.labelHeight() / 2),
               QSizeF(arrow.laneWidth(), arrow.labelHeight()));
    for (const QPointF &point : arrow.path)
        box |= QRectF(point, point)
                   .adjusted(-map_size::track, -map_size::track, map_size::track, map_size::track);
    return box;
}

QRectF FlowMap::bounds() const
{
    QRectF box;
    for (const MapCard &card : cards)
        box |= card.box;
    for (const MapArrow &arrow : arrows)
        box |= boundsOf(arrow);
    return box;
}

FlowMap mapOf(const Design &design, const Flow &flow, const Module &module, int language,
              const TextWidth &widthOf)
{
    return MapMaker(design, flow, language, widthOf).make(module);
}

} // namespace dotcell

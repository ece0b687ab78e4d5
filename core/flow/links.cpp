#include "core/flow/links.h"

#include "core/design/resolve.h"
#include "core/flow/stacks.h"

namespace dotcell {

namespace {

bool canHold(const Condition &condition)
{
    return !excludes(condition, {});
}

const Action *handlerOf(const Handlers &handlers, const QString &event)
{
    const auto found = handlers.constFind(event);
    return found == handlers.constEnd() ? nullptr : &*found;
}

QStringList eventsKeptBy(const Handlers &handlers)
{
    QStringList events;
    for (const auto &[event, action] : handlers.asKeyValueRange()) {
        if (alwaysActs(action))
            events << event;
    }
    return events;
}

/// The keys of every design in their usual order, then the others.
QStringList eventsOf(const Handlers &handlers)
{
    const auto rank = [](const QString &event) {
        const qsizetype position = namesOf<Event>().indexOf(event);
        return position < 0 ? eventCount : position;
    };
    QStringList events = handlers.keys();
    std::stable_sort(events.begin(), events.end(),
                     [&rank](const QString &a, const QString &b) { return rank(a) < rank(b); });
    return events;
}

std::vector<ActiveMenu> menusAmong(const std::vector<Placed> &elements, int screen)
{
    std::vector<ActiveMenu> menus;
    for (const Placed &placed : elements) {
        const auto *menu = std::get_if<Menu>(&placed.element->body);
        if (!menu || (menu->items.empty() && menu->list.isEmpty()) || !canHold(placed.when))
            continue;
        const Cause cause = menu->list.isEmpty() ? Cause::Item : Cause::List;
        menus.push_back({menu, {cause, screen, {}, placed.component, placed.index}, placed.when});
        if (placed.when.isEmpty())
            break;
    }
    return menus;
}

bool alwaysHasFocus(const std::vector<Placed> &elements)
{
    return std::ranges::any_of(
        elements, [](const Placed &placed) { return placed.element->edit && placed.when.isEmpty(); });
}

} // namespace

bool alwaysActs(const Action &action)
{
    return std::any_of(action.begin(), action.end(), [](const Act &act) { return act.when.isEmpty(); });
}

const Menu *menuAt(const Design &design, const ActionPlace &place)
{
    if (place.cause != Cause::Item && place.cause != Cause::List)
        return nullptr;
    const auto component = design.components.constFind(place.component);
    if (!place.component.isEmpty() && component == design.components.constEnd())
        return nullptr;
    const std::vector<Element> &elements =
        place.component.isEmpty() ? design.screens[place.screen].elements : component->elements;
    return place.element < std::ssize(elements) ? std::get_if<Menu>(&elements[place.element].body) : nullptr;
}

const Action *actionAt(const Design &design, const ActionPlace &place)
{
    const Menu *menu = menuAt(design, place);
    switch (place.cause) {
    case Cause::Event:
        return handlerOf(design.screens[place.screen].on, place.event);
    case Cause::Item:
        return menu && place.item < std::ssize(menu->items) ? &menu->items[place.item].action : nullptr;
    case Cause::List:
        return menu ? &menu->action : nullptr;
    case Cause::DesignEvent:
        return handlerOf(design.on, place.event);
    case Cause::Idle:
        return &design.idle.action;
    case Cause::ShowWhen:
        break;
    }
    return nullptr;
}

bool alwaysTakesOk(const std::vector<ActiveMenu> &menus)
{
    const auto takesOk = [](const MenuItem &item) { return !item.edit.isEmpty() || alwaysActs(item.action); };
    const auto alwaysShows = [](const MenuItem &item) { return item.when.isEmpty(); };
    const auto takes = [&](const ActiveMenu &active) {
        const std::vector<MenuItem> &items = active.menu->items;
        return active.menu->list.isEmpty() && std::all_of(items.begin(), items.end(), takesOk) &&
               std::any_of(items.begin(), items.end(), alwaysShows);
    };
    return !menus.empty() && menus.back().when.isEmpty() && std::all_of(menus.begin(), menus.end(), takes);
}

std::vector<ActiveMenu> activeMenus(const Design &design, int screen)
{
    return menusAmong(resolve(design, design.screens[screen]), screen);
}

bool selectionTakesOk(const Design &design, int screen)
{
    const std::vector<Placed> elements = resolve(design, design.screens[screen]);
    const std::vector<ActiveMenu> menus = menusAmong(elements, screen);
    return menus.empty() ? alwaysHasFocus(elements) : alwaysTakesOk(menus);
}

Flow::Flow(const Design &design) : mScreens(design.screens.size())
{
    for (int screen = screenCount() - 1; screen >= 0; --screen)
        mIndices.insert(design.screens[screen].name, screen);
    for (int screen = 0; screen < screenCount(); ++screen)
        addScreen(design, screen);

    mAnyScreen.keptEvents = eventsKeptBy(design.on);
    for (const QString &event : eventsOf(design.on))
        addLinks({Cause::DesignEvent, anyScreen, event}, design.on.value(event), {});
    if (design.idle.afterMs > 0)
        addLinks({Cause::Idle}, design.idle.action, {});
    for (int screen = 0; screen < screenCount(); ++screen) {
        if (opensItself(screen)) {
            mAnyScreen.links.push_back(static_cast<int>(mLinks.size()));
            mLinks.push_back({{Cause::ShowWhen}, 0, Move::Open, screen, design.screens[screen].showWhen});
        }
    }

    const std::vector<bool> isReached = reachedBy({Move::Go, Move::Open});
    const std::vector<bool> canBeLowest = reachedBy({Move::Go});
    for (int screen = 0; screen < screenCount(); ++screen) {
        const bool returns = !canBeLowest[screen] && (goesBack(screen) || opensItself(screen));
        mScreens[screen].isReached = isReached[screen];
        mScreens[screen].isDeadEnd = isReached[screen] && screenCount() > 1 && !returns && !hasWayOn(screen);
    }
}

void Flow::addScreen(const Design &design, int screen)
{
    const Screen &own = design.screens[screen];
    const std::vector<Placed> elements = resolve(design, own);
    const std::vector<ActiveMenu> menus = menusAmong(elements, screen);
    const bool hasFocus = alwaysHasFocus(elements);
    const auto fields =
        std::ranges::count_if(elements, [](const Placed &placed) { return placed.element->edit; });
    const bool isOkTaken = menus.empty() ? hasFocus : alwaysTakesOk(menus);

    Node &node = mScreens[screen];
    node.opensItself = !own.showWhen.isEmpty() && canHold(own.showWhen);
    node.keptEvents = eventsKeptBy(own.on);
    if (menus.empty() ? hasFocus && fields > 1 : menus.back().when.isEmpty())
        node.keptEvents << nameOf(Event::Up) << nameOf(Event::Down);
    if (isOkTaken)
        node.keptEvents << nameOf(Event::Ok);

    for (const QString &event : eventsOf(own.on)) {
        if (!isOkTaken || event != nameOf(Event::Ok))
            addLinks({Cause::Event, screen, event}, own.on.value(event), {});
    }
    for (const ActiveMenu &active : menus) {
        ActionPlace place = active.place;
        if (place.cause == Cause::List)
            addLinks(place, active.menu->action, active.when);
        for (; place.cause == Cause::Item && place.item < std::ssize(active.menu->items); ++place.item) {
            const MenuItem &item = active.menu->items[place.item];
            addLinks(place, item.action, both(active.when, item.when));
        }
    }
}

void Flow::addLinks(const ActionPlace &place, const Action &action, const Condition &when)
{
    Node &node = place.screen == anyScreen ? mAnyScreen : mScreens[place.screen];
    for (int index = 0; index < std::ssize(action); ++index) {
        const Act &act = action[index];
        const Condition whole = both(when, act.when);
        if (act.move != Move::Stay && canHold(whole)) {
            const int to = act.move == Move::Back ? screenBeneath : mIndices.value(act.screen, missingScreen);
            node.links.push_back(static_cast<int>(mLinks.size()));
            mLinks.push_back({place, index, act.move, to, whole});
        }
        if (whole == when) // Those after it are never taken.
            return;
    }
}

const std::vector<int> &Flow::linksFrom(int screen) const
{
    return screen == anyScreen ? mAnyScreen.links : mScreens[screen].links;
}

bool Flow::keeps(int screen, const QString &event) const
{
    return (screen == anyScreen ? mAnyScreen : mScreens[screen]).keptEvents.contains(event);
}

bool Flow::worksOn(const ScreenLink &link, int screen) const
{
    if (link.place.cause == Cause::DesignEvent)
        return !keeps(screen, link.place.event);
    return link.place.cause != Cause::Idle || !opensItself(screen);
}

std::vector<const ScreenLink *> Flow::linksOn(int screen) const
{
    std::vector<const ScreenLink *> found;
    found.reserve(linksFrom(screen).size() + linksFrom(anyScreen).size());
    for (const int index : linksFrom(screen))
        found.push_back(&mLinks[index]);
    for (const int index : linksFrom(anyScreen)) {
        if (worksOn(mLinks[index], screen))
            found.push_back(&mLinks[index]);
    }
    return found;
}

bool Flow::goesBack(int screen) const
{
    const QString back = nameOf(Event::Back);
    if (!keeps(screen, back) && !keeps(anyScreen, back))
        return true;
    const std::vector<const ScreenLink *> links = linksOn(screen);
    return std::any_of(links.begin(), links.end(),
                       [](const ScreenLink *link) { return link->move == Move::Back; });
}

bool Flow::hasWayOn(int screen) const
{
    // A screen that opens by itself is not the user's to bring about, and it closes again.
    const auto leadsOn = [&](int index) {
        const ScreenLink &link = mLinks[index];
        return link.to >= 0 && link.to != screen && link.place.cause != Cause::ShowWhen &&
               worksOn(link, screen);
    };
    const std::vector<int> &own = linksFrom(screen);
    const std::vector<int> &shared = linksFrom(anyScreen);
    return std::any_of(own.begin(), own.end(), leadsOn) || std::any_of(shared.begin(), shared.end(), leadsOn);
}

std::vector<bool> Flow::reachedBy(std::initializer_list<Move> moves) const
{
    std::vector<bool> isReached(mScreens.size());
    std::vector<int> queue{0};
    isReached[0] = true;
    const auto follow = [&](const ScreenLink &link) {
        const bool counts = std::find(moves.begin(), moves.end(), link.move) != moves.end();
        if (counts && link.to >= 0 && !isReached[link.to]) {
            isReached[link.to] = true;
            queue.push_back(link.to);
        }
    };
    std::vector<int> unfollowed = linksFrom(anyScreen);
    for (size_t next = 0; next < queue.size(); ++next) {
        const int screen = queue[next];
        for (const int index : linksFrom(screen))
            follow(mLinks[index]);
        const auto working = std::partition(unfollowed.begin(), unfollowed.end(),
                                            [&](int index) { return !worksOn(mLinks[index], screen); });
        std::for_each(working, unfollowed.end(), [&](int index) { follow(mLinks[index]); });
        unfollowed.erase(working, unfollowed.end());
    }
    return isReached;
}

int Flow::deepestStack() const
{
    return stacksOf(*this).deepest;
}

} // namespace dotcell

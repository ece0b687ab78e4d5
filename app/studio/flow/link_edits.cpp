#include "app/studio/flow/link_edits.h"

namespace dotcell {

namespace {

/// Gathers edits of actions, wherever in the design they stand, into a patch.
class ActionPatch
{
public:
    explicit ActionPatch(Document &document) : mDocument(document), mDesign(document.design()) {}

    Screen &screen(int index)
    {
        return mPatch.screens.try_emplace(index, mDesign.screens[index]).first->second;
    }

    DesignRules &rules()
    {
        return mPatch.rules ? *mPatch.rules : mPatch.rules.emplace(DesignRules::of(mDesign));
    }

    Action &at(const ActionPlace &place)
    {
        switch (place.cause) {
        case Cause::Event:
            return screen(place.screen).on[place.event];
        case Cause::Item:
            return menu(place).items[place.item].action;
        case Cause::List:
            return menu(place).action;
        case Cause::DesignEvent:
            return rules().on[place.event];
        default:
            return rules().idle.action;
        }
    }

    void apply(const Edit &edit)
    {
        const auto isEmpty = [](Handlers::iterator handler) { return handler->empty(); };
        for (auto &[index, changed] : mPatch.screens)
            changed.on.removeIf(isEmpty);
        if (mPatch.rules)
            mPatch.rules->on.removeIf(isEmpty);
        mDocument.apply(std::move(mPatch), edit);
    }

private:
    Menu &menu(const ActionPlace &place)
    {
        if (place.component.isEmpty())
            return std::get<Menu>(screen(place.screen).elements[place.element].body);
        std::optional<Component> &patched = mPatch.components[place.component];
        Component &component =
            patched ? *patched : patched.emplace(mDesign.components.value(place.component));
        return std::get<Menu>(component.elements[place.element].body);
    }

    Document &mDocument;
    const Design &mDesign;
    Patch mPatch;
};

ActionPlace placeOfKey(int screen, const QString &event)
{
    return {screen == anyScreen ? Cause::DesignEvent : Cause::Event, screen, event};
}

Action::iterator firstSureAct(Action &action)
{
    return std::find_if(action.begin(), action.end(), [](const Act &act) { return act.when.isEmpty(); });
}

} // namespace

bool isFreeKey(const Design &design, int screen, const QString &event, const Condition &when)
{
    if (screen != anyScreen && event == nameOf(Event::Ok) && selectionTakesOk(design, screen))
        return false;
    const Action *action = actionAt(design, placeOfKey(screen, event));
    return !action || !when.isEmpty() || !alwaysActs(*action);
}

std::optional<ActionPlace> freeKeyOf(const Design &design, const Flow &flow, int screen, bool leadsBack)
{
    QStringList events;
    if (leadsBack)
        events << nameOf(Event::Back);
    // On a menu or for every screen, OK is the last thing that a designer means.
    const bool isOkUsual = screen != anyScreen && activeMenus(design, screen).empty();
    if (isOkUsual)
        events << nameOf(Event::Ok);
    events << design.events;
    for (const Event event :
         {Event::Down, Event::Up, Event::Back, Event::Timeout, Event::Cw, Event::Ccw, Event::Ok})
        events << nameOf(event);
    for (const QString &event : std::as_const(events)) {
        if (!flow.keeps(screen, event) && (!flow.keeps(anyScreen, event) || !design.events.contains(event)))
            return placeOfKey(screen, event);
    }
    return std::nullopt;
}

ScreenLink addLink(Document &document, const ActionPlace &place, const QString &screen)
{
    const std::optional<Event> event = fromName<Event>(place.event);
    ActionPatch patch(document);
    Action &action = patch.at(place);
    auto act = firstSureAct(action);
    if (act == action.end())
        act = action.insert(act, Act{});
    if (act->move != Move::Go && act->move != Move::Open)
        act->move = !event || event == Event::Ok ? Move::Open : Move::Go;
    act->screen = screen;
    ScreenLink link{place, static_cast<int>(act - action.begin())};
    patch.apply({Tr::tr("Link Screens")});
    return link;
}

QString addScreenAt(Document &document, const QString &wantedName, std::optional<QPoint> position)
{
    const bool isAllowed = checkName(NameKind::Screen, wantedName).has_value();
    QString name = document.freeName(NameKind::Screen, isAllowed ? wantedName : "screen");
    document.appendScreen({.name = name, .mapPosition = position});
    return name;
}

void redirectLinks(Document &document, const std::vector<ScreenLink> &links, Move move, const QString &screen)
{
    ActionPatch patch(document);
    for (const ScreenLink &link : links) {
        Act &act = patch.at(link.place)[link.act];
        act.move = move;
        act.screen = move == Move::Back ? QString() : screen;
    }
    patch.apply({Tr::tr("Change Link")});
}

ScreenLink giveLinksToKey(Document &document, const std::vector<ScreenLink> &links, const QString &event)
{
    ActionPatch patch(document);
    const Act moved = patch.at(links.front().place)[links.front().act];
    for (const ScreenLink &link : links) {
        Action &action = patch.at(link.place);
        action.erase(action.begin() + link.act);
    }
    if (!document.design().eventNames().contains(event))
        patch.rules().events << event;
    const ActionPlace place = placeOfKey(links.front().from(), event);
    Action &action = patch.at(place);
    const auto act = action.insert(firstSureAct(action), moved);
    ScreenLink link{place, static_cast<int>(act - action.begin())};
    patch.apply({Tr::tr("Change Link")});
    return link;
}

Condition ownCondition(const Design &design, const ScreenLink &link)
{
    const Action *action = actionAt(design, link.place);
    return action ? (*action)[link.act].when : link.when;
}

void setLinkCondition(Document &document, const std::vector<ScreenLink> &links, const Condition &when,
                      int gesture)
{
    ActionPatch patch(document);
    for (const ScreenLink &link : links) {
        if (link.place.cause == Cause::ShowWhen)
            patch.screen(link.to).showWhen = when;
        else
            patch.at(link.place)[link.act].when = when;
    }
    patch.apply({Tr::tr("Change Condition"), gesture});
}

void removeLinks(Document &document, const std::vector<ScreenLink> &links)
{
    ActionPatch patch(document);
    for (const ScreenLink &link : links) {
        if (link.place.cause == Cause::ShowWhen) {
            patch.screen(link.to).showWhen.clear();
            continue;
        }
        Action &action = patch.at(link.place);
        Act &act = action[link.act];
        act.move = Move::Stay;
        act.screen.clear();
        if (act == Act{.when = act.when})
            action.erase(action.begin() + link.act);
    }
    patch.apply({Tr::tr("Delete Link")});
}

} // namespace dotcell

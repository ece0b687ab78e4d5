#pragma once

#include "core/design/design.h"

/// How a user gets from screen to screen, found without running the design.
namespace dotcell {

/// What stands in place of a screen's index.
constexpr int anyScreen = -1;
constexpr int screenBeneath = -2;
constexpr int missingScreen = -3;

enum class Cause {
    Event,       ///< The screen's `on`.
    Item,        ///< OK on a menu's item.
    List,        ///< OK on a row of a menu's list.
    DesignEvent, ///< The design's `on`.
    Idle,
    ShowWhen,
};

/// Where an action stands in the design.
struct ActionPlace
{
    Cause cause = Cause::Event;
    int screen = anyScreen; ///< On which it works.
    QString event;
    QString component; ///< The one that holds the menu; empty if the screen does.
    int element = 0;   ///< The menu, among the elements of its holder.
    int item = 0;

    bool operator==(const ActionPlace &) const = default;
};

/// Whether one of its acts is sure to be taken.
bool alwaysActs(const Action &action);
/// Null where the design has none. A ShowWhen has no action.
const Action *actionAt(const Design &design, const ActionPlace &place);
/// The menu of an Item or a List.
const Menu *menuAt(const Design &design, const ActionPlace &place);

/// An act that leaves a screen, or a `showWhen`.
struct ScreenLink
{
    ActionPlace place;
    int act = 0; ///< Its position in the action.
    Move move = Move::Go;
    int to = missingScreen; ///< screenBeneath for Move::Back.
    Condition when;         ///< With those of its item and its menu.

    int from() const { return place.screen; }
    bool operator==(const ScreenLink &) const = default;
};

/// The menus of a screen that can come to take its keys: none follows one that always shows.
struct ActiveMenu
{
    const Menu *menu = nullptr;
    ActionPlace place;
    Condition when;
};
std::vector<ActiveMenu> activeMenus(const Design &design, int screen);
/// Whether a row is always selected and has a use for OK.
bool alwaysTakesOk(const std::vector<ActiveMenu> &menus);
/// Whether such a row, or a field in focus, keeps OK from ever getting to the screen's `on`.
bool selectionTakesOk(const Design &design, int screen);

/// The links of a design and what follows from them, in time linear in its size. An act that can never
/// be taken is no link. Any condition is thought able to hold, as firmware sets what it likes.
class Flow
{
public:
    explicit Flow(const Design &design);

    /// Screen by screen, events before items; then those that work on any screen.
    const std::vector<ScreenLink> &links() const { return mLinks; }
    /// Positions in links(). `screen` may be anyScreen.
    const std::vector<int> &linksFrom(int screen) const;
    /// Whether a link of the whole design works on this screen, which may keep the event to itself.
    bool worksOn(const ScreenLink &link, int screen) const;
    /// Whether the screen, or with anyScreen the design, always has a use of its own for the event.
    bool keeps(int screen, const QString &event) const;

    /// Its own, and those of the design that work on it.
    std::vector<const ScreenLink *> linksOn(int screen) const;
    /// Whether a key or a wait can close it, where another is open beneath.
    bool goesBack(int screen) const;
    bool opensItself(int screen) const { return mScreens[screen].opensItself; }
    int screenCount() const { return static_cast<int>(mScreens.size()); }

    /// From the first screen. Firmware can still show one that is not.
    bool isReached(int screen) const { return mScreens[screen].isReached; }
    /// Whether a user can get to it in such a way that no key and no wait leads off it.
    bool isDeadEnd(int screen) const { return mScreens[screen].isDeadEnd; }

    /// The most screens that can be open at once; see Stacks::deepest.
    int deepestStack() const;

private:
    struct Node
    {
        std::vector<int> links;
        QStringList keptEvents;
        bool opensItself = false;
        bool isReached = false;
        bool isDeadEnd = false;
    };

    void addScreen(const Design &design, int screen);
    void addLinks(const ActionPlace &place, const Action &action, const Condition &when);
    std::vector<bool> reachedBy(std::initializer_list<Move> moves) const;
    bool hasWayOn(int screen) const;

    QHash<QString, int> mIndices;
    std::vector<ScreenLink> mLinks;
    std::vector<Node> mScreens;
    Node mAnyScreen;
};

} // namespace dotcell

#pragma once

#include "core/support/names.h"

#include <QMap>

#include <algorithm>
#include <limits>
#include <variant>
#include <vector>

/// What a design does: its conditions, events, actions and scenarios (docs/behaviour.md).
namespace dotcell {

/// The values from `min` to `max`, both included.
struct Bounds
{
    int min = std::numeric_limits<int>::min();
    int max = std::numeric_limits<int>::max();

    bool contains(int value) const { return min <= value && value <= max; }
    bool operator==(const Bounds &) const = default;
};

/// Holds if each of these variables is within its bounds, so an empty one always does. A flag counts as
/// 0 or 1, a language as its position, and a list as the number of its rows.
using Condition = QMap<QString, Bounds>;

/// Holds where both do.
Condition both(const Condition &first, const Condition &second);
/// Whether no values at all, in range or not, make both hold.
bool excludes(const Condition &first, const Condition &second);

/// Of a number, flag or language; of a text; or of a list.
using Value = std::variant<int, QString, QStringList>;
using Values = QMap<QString, Value>;

/// The events that every design has. Its own are numbered on from these.
enum class Event { Up, Down, Ok, Back, Timeout, Cw, Ccw };
DOTCELL_SPELLINGS(Event, "up", "down", "ok", "back", "timeout", "cw", "ccw")
constexpr int eventCount = 7;

enum class Move { Stay, Go, Open, Back };
DOTCELL_SPELLINGS(Move, "stay", "go", "open", "back")

/// One alternative of an action. Its members run in this order.
struct Act
{
    Condition when;
    bool reset = false;
    Values set;
    QMap<QString, int> add;
    QString call;
    Move move = Move::Stay;
    QString screen; ///< For Go and Open.

    bool operator==(const Act &) const = default;
};

/// The first act whose condition holds is taken. An empty action has no use for its event.
using Action = std::vector<Act>;
/// By the event's name.
using Handlers = QMap<QString, Action>;

inline Action goTo(const QString &screen)
{
    return {{.move = Move::Go, .screen = screen}};
}

/// Times count from the last key, and 0 is never.
struct Idle
{
    int afterMs = 0;
    Action action;
    int dimMs = 0;
    int blankMs = 0;

    bool operator==(const Idle &) const = default;
};

/// The variables that the panel follows, where it can.
struct PanelTies
{
    QString contrast;
    QString backlight;

    bool operator==(const PanelTies &) const = default;
};

/// The most screens that can be open, one above the other.
constexpr int mostOpenScreens = 16;

struct EventsStep
{
    QStringList events;

    bool operator==(const EventsStep &) const = default;
};

struct SetStep
{
    Values values;

    bool operator==(const SetStep &) const = default;
};

struct WaitStep
{
    int millis = 0;

    bool operator==(const WaitStep &) const = default;
};

/// What is absent is not looked at.
struct ExpectStep
{
    std::optional<QString> screen;
    Values values;
    std::optional<QStringList> calls; ///< Since the last expectation.
    std::optional<QStringList> rows;

    bool operator==(const ExpectStep &) const = default;
};

using ScenarioStep = std::variant<EventsStep, SetStep, WaitStep, ExpectStep>;
using Scenario = std::vector<ScenarioStep>;

} // namespace dotcell

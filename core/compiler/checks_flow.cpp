#include "core/compiler/checks.h"
#include "core/design/migration.h"
#include "core/design/properties.h"
#include "core/flow/stacks.h"

#include <set>

namespace dotcell {

namespace {

using Kind = Problem::Kind;

/// Shipped products go 6 or 7 deep.
constexpr int usualOpenScreens = 8;

Problem about(const Design &design, int screen, Kind kind, const QString &cause)
{
    return {.kind = kind,
            .isError = false,
            .cause = cause,
            .screen = screen,
            .screenName = design.screens[screen].name};
}

void checkWays(const Design &design, const Flow &flow, Problems &problems)
{
    // One screen with its alerts needs no way out.
    const bool hasOthers = std::any_of(design.screens.begin() + 1, design.screens.end(),
                                       [](const Screen &screen) { return screen.showWhen.isEmpty(); });
    for (int screen = 0; screen < flow.screenCount(); ++screen) {
        if (!flow.isReached(screen))
            problems.push_back(
                about(design, screen, Kind::Unreached,
                      Tr::tr("no way leads here from the first screen, so only the firmware can show it")));
        else if (flow.isDeadEnd(screen) && (screen > 0 || hasOthers))
            problems.push_back(
                about(design, screen, Kind::DeadEnd, Tr::tr("no key and no timeout leads away from here")));
    }
}

/// Whether the design has controls, and none of them sends Back.
bool lacksBackButton(const ControlSettings &controls)
{
    const auto sendsBack = [](const ButtonSettings &button) {
        return QStringList{button.event, button.longEvent}.contains(nameOf(Event::Back), Qt::CaseInsensitive);
    };
    return controls != ControlSettings() && std::ranges::none_of(controls.buttons, sendsBack);
}

/// Play always has a Back key, so it does not show that the product lacks one.
void checkWaysBack(const Design &design, const Flow &flow, Problems &problems)
{
    if (!lacksBackButton(design.hardware.controls))
        return;
    std::set<int> opened;
    for (const ScreenLink &link : flow.links()) {
        if (link.move == Move::Open && link.to >= 0 && link.place.cause != Cause::ShowWhen)
            opened.insert(link.to);
    }
    for (const int screen : opened) {
        const auto leavesWithoutBack = [screen](const ScreenLink *link) {
            return link->move != Move::Open && link->to != screen && link->place.event != nameOf(Event::Back);
        };
        if (!flow.isDeadEnd(screen) && std::ranges::none_of(flow.linksOn(screen), leavesWithoutBack))
            problems.push_back(about(design, screen, Kind::DeadEnd,
                                     Tr::tr("only Back closes this screen, and no button sends it; give it "
                                            "to a button, or to a long press")));
    }
}

void checkStack(const Design &design, const Flow &flow, Problems &problems)
{
    const std::vector<int> stack = stacksOf(flow).deepestFound;
    if (std::ssize(stack) <= usualOpenScreens)
        return;
    QStringList names;
    for (const int screen : stack)
        names << design.screens[screen].name;
    const bool isTooDeep = std::ssize(stack) > mostOpenScreens;
    const QString cause =
        isTooDeep
            ? Tr::tr("%n screen(s) can be open one above the other, and %1 is the most: %2. Use go in place "
                     "of open",
                     nullptr, std::ssize(stack))
            : Tr::tr("%n screen(s) can be open one above the other, and more than %1 are a long way back: %2",
                     nullptr, std::ssize(stack));
    problems.push_back(
        about(design, stack.back(), Kind::Stack,
              cause.arg(QString::number(isTooDeep ? mostOpenScreens : usualOpenScreens), names.join(" > "))));
    problems.back().isError = isTooDeep;
}

/// A scenario is no use, since it is not in the product.
QSet<QString> usedNames(const Design &design, NameKind kind)
{
    QSet<QString> used;
    forEachReference(design, kind, [&](const Site &site, const QString &name) {
        const bool isItself =
            kind == NameKind::Component && site.owner == Site::Owner::Component && site.name == name;
        if (site.owner != Site::Owner::Scenario && !isItself)
            used.insert(name);
    });
    return used;
}

void checkUnused(const Design &design, Problems &problems)
{
    const auto usedOf = [&design](NameKind kind, bool hasAny) {
        return hasAny ? usedNames(design, kind) : QSet<QString>();
    };
    const auto warn = [&problems](const QString &cause) -> Problem & {
        return problems.emplace_back(Problem{Kind::Unused, false, cause});
    };
    const QSet<QString> variables = usedOf(NameKind::Variable, !design.variables.isEmpty());
    for (const auto &[name, variable] : design.variables.asKeyValueRange()) {
        // A language variable sets the language by itself.
        if (!variables.contains(name) && variable.type != VariableType::Language)
            warn(Tr::tr("nothing shows, tests or changes the variable \"%1\"").arg(name)).variable = name;
    }
    const QSet<QString> components = usedOf(NameKind::Component, !design.components.isEmpty());
    for (const QString &name : design.components.keys()) {
        if (!components.contains(name))
            warn(Tr::tr("it is on no screen")).component = name;
    }
    const QSet<QString> events = usedOf(NameKind::Event, !design.events.isEmpty());
    for (const QString &name : design.events) {
        if (!events.contains(name))
            warn(Tr::tr("nothing happens on the event \"%1\"").arg(name));
    }
}

} // namespace

void checkFlow(const Design &design, Problems &problems)
{
    const Flow flow(design);
    Problems found;
    checkWays(design, flow, found);
    checkWaysBack(design, flow, found);
    checkStack(design, flow, found);
    checkUnused(design, found);
    // There the firmware shows the screens, and a strict check that passed must go on passing.
    const bool areNotes = !found.empty() && behavesAsFormat1(design);
    for (Problem &problem : found) {
        problem.isNote = areNotes;
        problems.push_back(std::move(problem));
    }
}

} // namespace dotcell

#pragma once

#include "core/compiler/slot_budget.h"

/// The checks that look beyond one element. Each adds to `problems`.
namespace dotcell {

using IsScreen = std::function<bool(const QString &name)>;

void checkHardware(const Hardware &hardware, Problems &problems);
void checkVariables(const Design &design, Problems &problems);
/// The decimal mark, the idle rules and the panel's ties, as far as they suit each other and the hardware.
void checkSettings(const Design &design, const Hardware &hardware, Problems &problems);

/// What the screen asks for and the module lacks.
void checkFeatures(const Screen &screen, const Hardware &hardware, Problems &problems);
/// Elements off the glass, or on top of each other at the same time.
void checkPlacement(const Layout &layout, const Design &design, int language, const Module &module,
                    Problems &problems);
/// Missing glyphs and the slot budget.
void checkGlyphs(const Design &design, const Screen &screen, const SlotBudget &budget,
                 const Hardware &hardware, Font font, Problems &problems);

/// The conditions, actions and handlers of a screen and of its own elements, and whether its components
/// resolve.
void checkRules(const Design &design, const Screen &screen, const IsScreen &isScreen, Problems &problems);
/// Those of the components, and of the design itself.
void checkSharedRules(const Design &design, const IsScreen &isScreen, Problems &problems);
/// What the scenarios name and the design lacks. They are not run.
void checkScenarios(const Design &design, const IsScreen &isScreen, Problems &problems);
/// Screens that nothing reaches or leaves, deep stacks, and what nothing uses.
void checkFlow(const Design &design, Problems &problems);

} // namespace dotcell

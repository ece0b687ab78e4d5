#pragma once

#include "core/compiler/slot_budget.h"

/// The checks that look beyond one element. Each adds to `problems`.
namespace dotcell {

void checkHardware(const Hardware &hardware, Problems &problems);
void checkVariables(const Design &design, Problems &problems);

/// What the screen asks for and the module lacks.
void checkFeatures(const Screen &screen, const Hardware &hardware, Problems &problems);
void checkLinks(const Screen &screen, const std::function<bool(const QString &)> &isScreen,
                Problems &problems);
/// Elements off the glass or on top of each other.
void checkPlacement(const Layout &layout, const Module &module, Problems &problems);
/// Missing glyphs and the slot budget.
void checkGlyphs(const Screen &screen, const SlotBudget &budget, const Hardware &hardware, Font font,
                 Problems &problems);

} // namespace dotcell

#pragma once

#include "core/export/source_export.h"

/// What an export takes of an ATmega328P, worked out without a compiler.
namespace dotcell {

/// How far the estimates of the code may be off. tests/sim/test_footprint.cpp holds them to that.
constexpr int codeTolerancePercent = 15;

/// Completes a player's needs: its code, the stack of its calls, its driver, and a sketch's Arduino core.
/// `needs.stack` comes holding the buffers whose sizes depend on the design.
void addCodeNeeds(Needs &needs, const Compiler &compiler, const ExportOptions &options);

/// A sentence for the user.
QString summaryOf(const Needs &needs);

/// Fails if it cannot fit an Uno. Otherwise it gives a warning for each memory that is nearly full.
Result<QStringList> checkFitsUno(const Needs &needs);

} // namespace dotcell

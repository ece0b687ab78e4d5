#pragma once

#include "core/export/source_export.h"
#include "core/program/compiled_design.h"

namespace dotcell {

/// The calls that wait for the firmware at most, unless it says otherwise.
constexpr int usualCallQueue = 16;

/// The tables to the byte, and the RAM of `struct dc_player` on an AVR, as a test holds it to avr-gcc's.
Needs needsOf(const CompiledDesign &compiled);

} // namespace dotcell

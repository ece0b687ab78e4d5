#pragma once

#include "core/compiler/panel_state.h"
#include "core/panel/hardware.h"

namespace dotcell {

/// One address instruction and the writes that follow it.
struct Run
{
    bool isCgram = false;
    int address = 0;
    std::vector<uint8_t> bytes;
};

/// The cheapest runs that take the memory from one state to the other, in an order in which every
/// cell shows only its old or its new dots. Where slots and cells wait for each other in a circle,
/// a cell gets its new code early; still no slot is redefined under a cell that is to leave it.
std::vector<Run> orderWrites(const Hardware &hardware, const PanelState &from, const PanelState &to);

} // namespace dotcell

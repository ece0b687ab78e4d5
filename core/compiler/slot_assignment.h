#pragma once

#include "core/compiler/panel_state.h"
#include "core/panel/hardware.h"

namespace dotcell {

/// The state that shows `picture` and is nearest to `from`. A glyph that is loaded stays in its
/// slot. Others take the slots that need the fewest writes, and one that is on show only as a last
/// resort or where the same cells are to show the new glyph.
PanelState assignSlots(const Hardware &hardware, const PanelState &from, const PanelPicture &picture);

/// The slot that a code shows, if any.
std::optional<int> slotOfCode(const Hardware &hardware, std::optional<uint8_t> code);

} // namespace dotcell

/* SPDX-License-Identifier: MIT-0 */
/* Shares the panel's eight CGRAM slots among the glyphs of a picture. */
#ifndef DC_SLOTS_H
#define DC_SLOTS_H

#include "dc_panel.h"

DC_BEGIN_C

#if DC_HAS_GLYPHS
/* The slot's bit in a set of slots; 0 for a code that is no slot. */
DC_API uint8_t dc_slot_bit(uint8_t code);

DC_API void dc_empty_slots(struct dc_panel *panel);
/* Gives each glyph of the canvas a slot, and puts that into its cells. A glyph that is loaded stays. */
DC_API void dc_assign_slots(struct dc_panel *panel);
/* Marks the picture's glyphs as unloaded, and forgets the others. */
DC_API void dc_reload_slots(struct dc_panel *panel);
/* A cell that must change before an unloaded slot is defined, lest it show a wrong glyph; or DC_CELLS. One
 * that waits for an unloaded slot itself cannot be helped. */
DC_API uint8_t dc_cell_leaving_slot(const struct dc_panel *panel);
#endif

DC_END_C

#endif

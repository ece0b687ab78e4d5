/* SPDX-License-Identifier: MIT-0 */
#include "dc_slots.h"

#if DC_HAS_GLYPHS

DC_API DC_SHARED uint8_t dc_slot_bit(uint8_t code)
{
    return (uint8_t)(code < DC_SLOTS ? 1 << code : 0);
}

static uint8_t dc_slots_in(const uint8_t *cells)
{
    uint8_t slots = 0;
    for (uint8_t cell = 0; cell < DC_CELLS; ++cell) {
        if (cells[cell] < DC_SLOTS)
            slots |= dc_slot_bit(cells[cell]);
    }
    return slots;
}

DC_API void dc_empty_slots(struct dc_panel *panel)
{
    panel->unloaded = 0;
    panel->glyph_row = 0;
    for (uint8_t slot = 0; slot < DC_SLOTS; ++slot)
        panel->slots[slot] = 0;
}

/* DC_SLOTS if none holds it. */
static uint8_t dc_slot_holding(const struct dc_panel *panel, dc_offset glyph)
{
    uint8_t slot = 0;
    while (slot < DC_SLOTS && panel->slots[slot] != glyph)
        ++slot;
    return slot;
}

/* Of the vacant slots, the one that this very cell shows is best, as in an animation; then one that no cell
 * shows. */
static uint8_t dc_best_slot(uint8_t vacant, uint8_t of_this_cell, uint8_t on_show)
{
    uint8_t choice = vacant & of_this_cell;
    uint8_t slot = 0;
    if (choice == 0)
        choice = vacant & (uint8_t)~on_show;
    if (choice == 0)
        choice = vacant;
    while (!(choice & dc_slot_bit(slot)))
        ++slot;
    return slot;
}

DC_API void dc_assign_slots(struct dc_panel *panel)
{
    struct dc_canvas *canvas = &panel->canvas;
    const uint8_t on_show = dc_slots_in(panel->shown);
    uint8_t slot_of[DC_SLOTS];
    uint8_t vacant = 0xFF;
    for (uint8_t glyph = 0; glyph < canvas->glyph_count; ++glyph) {
        slot_of[glyph] = dc_slot_holding(panel, canvas->glyphs[glyph]);
        vacant &= (uint8_t)~dc_slot_bit(slot_of[glyph]);
    }
    for (uint8_t cell = 0; cell < DC_CELLS; ++cell) {
        const uint8_t glyph = canvas->cells[cell];
        if (glyph >= canvas->glyph_count)
            continue;
        if (slot_of[glyph] == DC_SLOTS) {
            const uint8_t slot = dc_best_slot(vacant, dc_slot_bit(panel->shown[cell]), on_show);
            slot_of[glyph] = slot;
            panel->slots[slot] = canvas->glyphs[glyph];
            panel->unloaded |= dc_slot_bit(slot);
            vacant &= (uint8_t)~dc_slot_bit(slot);
        }
        canvas->cells[cell] = slot_of[glyph];
    }
}

DC_API void dc_reload_slots(struct dc_panel *panel)
{
    panel->unloaded = dc_slots_in(panel->canvas.cells);
    for (uint8_t slot = 0; slot < DC_SLOTS; ++slot) {
        if (!(panel->unloaded & dc_slot_bit(slot)))
            panel->slots[slot] = 0;
    }
}

DC_API uint8_t dc_cell_leaving_slot(const struct dc_panel *panel)
{
    const uint8_t *wanted = panel->canvas.cells;
    uint8_t cell = 0;
    for (; cell < DC_CELLS; ++cell) {
        const uint8_t shown = panel->shown[cell];
        if (shown < DC_SLOTS && shown != wanted[cell] && panel->unloaded & dc_slot_bit(shown) &&
            !(panel->unloaded & dc_slot_bit(wanted[cell])))
            break;
    }
    return cell;
}

#endif

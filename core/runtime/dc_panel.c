/* SPDX-License-Identifier: MIT-0 */
#include "dc_panel.h"

#include "dc_slots.h"
#include "dc_values.h"

#if DC_HAS_PLAYER

#define DC_DISPLAY_OFF 0x08
#define DC_DISPLAY_ON 0x0C
#define DC_CURSOR_BITS 0x03
#define DC_SET_CGRAM_ADDRESS 0x40
#define DC_SET_SCROLLED_LINES 0x10
#define DC_SET_SCROLL_DOTS 0x80

static void dc_start_look_stream(struct dc_panel *panel, const uint8_t *link)
{
    dc_start_stream(&panel->stream, dc_follow(DC_DESIGN_OF(&panel->canvas), link));
}

static void dc_forget_settings(struct dc_panel *panel)
{
    panel->address = 0;
    panel->control.is_known = false;
#if DC_HAS_CONTRAST
    panel->contrast.is_known = false;
#endif
#if DC_HAS_SMOOTH
    panel->scroll.is_known = false;
#endif
#if DC_HAS_BACKLIGHT
    panel->backlight.is_known = false;
#endif
#if DC_HAS_EFFECTS
    panel->effects = 0;
#endif
}

DC_API void dc_forget_panel(struct dc_panel *panel)
{
    dc_forget_settings(panel);
    dc_blank_cells(panel->shown);
    panel->control.sent = DC_DISPLAY_OFF;
#if DC_HAS_MODES
    panel->mode = 0;
#endif
#if DC_HAS_GLYPHS
    dc_empty_slots(panel);
#endif
}

static void dc_rewind(struct dc_panel *panel)
{
    const struct dc_module *module = DC_MODULE_OF(&panel->canvas);
    panel->run = DC_AFTER(struct dc_run, module);
    panel->runs_left = dc_read_byte(module->run_count);
    panel->cells_left = 0;
}

#if DC_HAS_MODES
static void dc_adopt_mode(struct dc_panel *panel)
{
    const dc_offset mode = dc_read_offset(panel->look->set_mode);
    if (panel->mode == mode)
        return;
    panel->mode = mode;
    dc_start_look_stream(panel, panel->look->set_mode);
    dc_forget_settings(panel);
    panel->control.sent = DC_DISPLAY_OFF;
    if (dc_read_byte(DC_MODULE_OF(&panel->canvas)->mode_clears))
        dc_blank_cells(panel->shown);
}
#endif

#if DC_HAS_IDLE_LIGHT
#define DC_LIGHT_OF(panel) (panel)->canvas.machine.light
#else
#define DC_LIGHT_OF(panel) DC_FULL_LIGHT
#endif

#if DC_HAS_CONTRAST || DC_HAS_BACKLIGHT
/* The value of the variable whose id is in `tie`, from 0 to 255; without one, `usual`. */
static uint8_t dc_tied_value(struct dc_panel *panel, const uint8_t *tie, uint8_t usual)
{
    (void)panel, (void)tie;
#if DC_HAS_VARIABLES
    if (dc_read_id(tie) != DC_NONE) {
        const int32_t number = dc_number_of(&panel->canvas.machine, dc_read_id(tie), DC_AS_SHOWN);
        return (uint8_t)(number < 0 ? 0 : number > 0xFF ? 0xFF : number);
    }
#endif
    return usual;
}
#endif

static void dc_adopt_settings(struct dc_panel *panel)
{
    panel->control.wanted = DC_DISPLAY_ON;
#if DC_HAS_CURSOR
    panel->control.wanted |= panel->canvas.cursor_style;
#endif
    if (DC_LIGHT_OF(panel) == DC_BLANK)
        panel->control.wanted = DC_DISPLAY_OFF;
#if DC_HAS_CONTRAST
    panel->contrast.wanted =
        dc_tied_value(panel, DC_MODULE_OF(&panel->canvas)->contrast, dc_read_byte(panel->look->contrast));
#if DC_HAS_IDLE_LIGHT
    const struct dc_idle *idle = DC_ROOT(struct dc_idle, DC_DESIGN_OF(&panel->canvas), idle);
    if (DC_LIGHT_OF(panel) != DC_FULL_LIGHT && dc_read_long(idle->dim_ms) != 0)
        panel->contrast.wanted /= 4;
#endif
#endif
#if DC_HAS_SMOOTH
    panel->scroll.wanted = (uint8_t)(panel->canvas.scrolled_lines << 4 | panel->canvas.scroll_dots);
#endif
#if DC_HAS_BACKLIGHT
    panel->backlight.wanted = dc_tied_value(panel, DC_MODULE_OF(&panel->canvas)->backlight, 1) != 0 &&
                              DC_LIGHT_OF(panel) != DC_BLANK;
#endif
}

DC_API void dc_adopt_picture(struct dc_panel *panel)
{
    panel->look = DC_FOLLOW(dc_look, DC_DESIGN_OF(&panel->canvas), panel->canvas.view->look);
#if DC_HAS_MODES
    dc_adopt_mode(panel);
#endif
#if DC_HAS_GLYPHS
    dc_assign_slots(panel);
#endif
    dc_adopt_settings(panel);
    dc_rewind(panel);
}

DC_API void dc_distrust_panel(struct dc_panel *panel)
{
    dc_start_look_stream(panel, panel->look->resynchronise);
#if DC_HAS_CONTRAST
    panel->stream.arguments[0] = panel->contrast.wanted;
#endif
    dc_forget_settings(panel);
#if DC_HAS_GLYPHS
    dc_reload_slots(panel);
#endif
    /* Any code will do that is neither the wanted one nor a slot. */
    for (uint8_t cell = 0; cell < DC_CELLS; ++cell)
        panel->shown[cell] = panel->canvas.cells[cell] == ' ' ? '?' : ' ';
    dc_rewind(panel);
}

/* Whether the register must be sent. It then counts as sent. */
static bool dc_is_outdated(struct dc_register *setting)
{
    if (setting->is_known && setting->sent == setting->wanted)
        return false;
    setting->sent = setting->wanted;
    setting->is_known = true;
    return true;
}

/* Whether anything had to be sent. A visible cursor would be seen to jump about, so it is hidden first. */
static bool dc_set_address(struct dc_panel *panel, uint8_t address)
{
    if (panel->address == address)
        return false;
    if (DC_HAS_CURSOR && panel->control.sent & DC_CURSOR_BITS) {
        panel->control.sent &= (uint8_t)~DC_CURSOR_BITS;
        DC_SEND(&panel->stream, DC_COMMAND, panel->control.sent);
    } else {
        panel->address = address;
        DC_SEND(&panel->stream, DC_COMMAND, address);
    }
    return true;
}

static uint8_t dc_address_of_run(const struct dc_panel *panel, const struct dc_run *run)
{
    return (uint8_t)(dc_read_byte(panel->look->origin) + dc_read_byte(run->address));
}

#if DC_HAS_GLYPHS || DC_HAS_CURSOR
static uint8_t dc_address_of_cell(const struct dc_panel *panel, uint8_t cell)
{
    const struct dc_run *run = DC_AFTER(struct dc_run, DC_MODULE_OF(&panel->canvas));
    while ((uint8_t)(cell - dc_read_byte(run->first_cell)) >= dc_read_byte(run->cell_count))
        ++run;
    return (uint8_t)(dc_address_of_run(panel, run) + cell - dc_read_byte(run->first_cell));
}
#endif

static void dc_write_cell(struct dc_panel *panel, uint8_t cell, uint8_t address)
{
    uint8_t code = panel->canvas.cells[cell];
    if (dc_set_address(panel, address))
        return;
    panel->shown[cell] = code;
    ++panel->address;
    if (DC_HAS_GLYPHS && code < DC_SLOTS)
        code |= dc_read_byte(DC_MODULE_OF(&panel->canvas)->slot_bits);
    DC_SEND(&panel->stream, DC_DATA, code);
}

#if DC_HAS_GLYPHS
/* Unlike the host's planner it sends a glyph whole, since the old pattern would take RAM. */
static void dc_load_glyph(struct dc_panel *panel)
{
    const uint8_t leaving = panel->glyph_row == 0 ? dc_cell_leaving_slot(panel) : DC_CELLS;
    if (leaving < DC_CELLS) {
        dc_write_cell(panel, leaving, dc_address_of_cell(panel, leaving));
        return;
    }
    uint8_t slot = 0;
    while (!(panel->unloaded & dc_slot_bit(slot)))
        ++slot;
    if (dc_set_address(panel, (uint8_t)(DC_SET_CGRAM_ADDRESS | slot << 3 | panel->glyph_row)))
        return;
    const uint8_t *glyph = (const uint8_t *)DC_DESIGN_OF(&panel->canvas) + panel->slots[slot];
    const uint8_t row = DC_READ_FLASH(glyph + panel->glyph_row);
    panel->address = (panel->address + 1) & 0x7F; /* Past the last row, it is no DDRAM address. */
    if (++panel->glyph_row == 8) {
        panel->glyph_row = 0;
        panel->unloaded &= (uint8_t)~dc_slot_bit(slot);
    }
    DC_SEND(&panel->stream, DC_DATA, row | dc_read_byte(DC_MODULE_OF(&panel->canvas)->row_bits));
}
#endif

/* Moves on to the next cell that differs, in the order of the addresses. False if there is none. */
static bool dc_find_outdated_cell(struct dc_panel *panel)
{
    const uint8_t *wanted = panel->canvas.cells;
    for (;;) {
        for (; panel->cells_left > 0; --panel->cells_left, ++panel->cell, ++panel->cell_address) {
            if (panel->shown[panel->cell] != wanted[panel->cell])
                return true;
        }
        if (panel->runs_left == 0)
            return false;
        panel->cell = dc_read_byte(panel->run->first_cell);
        panel->cells_left = dc_read_byte(panel->run->cell_count);
        panel->cell_address = dc_address_of_run(panel, panel->run);
        ++panel->run;
        --panel->runs_left;
    }
}

static bool dc_update_effects(struct dc_panel *panel)
{
    (void)panel;
#if DC_HAS_EFFECTS
    if (panel->effects != dc_read_offset(panel->look->set_effects)) {
        panel->effects = dc_read_offset(panel->look->set_effects);
        dc_start_look_stream(panel, panel->look->set_effects);
        return true;
    }
#endif
#if DC_HAS_CONTRAST
    if (dc_read_offset(panel->look->set_contrast) != 0 && dc_is_outdated(&panel->contrast)) {
        panel->stream.arguments[0] = panel->contrast.wanted;
        dc_start_look_stream(panel, panel->look->set_contrast);
        return true;
    }
#endif
#if DC_HAS_SMOOTH
    if (dc_read_offset(panel->look->set_scroll) != 0 && dc_is_outdated(&panel->scroll)) {
        panel->stream.arguments[0] = (uint8_t)(DC_SET_SCROLLED_LINES | panel->scroll.wanted >> 4);
        panel->stream.arguments[1] = DC_SET_SCROLL_DOTS | (panel->scroll.wanted & 0x0F);
        dc_start_look_stream(panel, panel->look->set_scroll);
        return true;
    }
#endif
#if DC_HAS_BACKLIGHT
    if (dc_read_id(DC_MODULE_OF(&panel->canvas)->backlight) != DC_NONE && dc_is_outdated(&panel->backlight)) {
        DC_SEND(&panel->stream, DC_BACKLIGHT, panel->backlight.wanted);
        return true;
    }
#endif
    return false;
}

DC_API bool dc_update_panel(struct dc_panel *panel)
{
#if DC_HAS_GLYPHS
    if (panel->unloaded) {
        dc_load_glyph(panel);
        return true;
    }
#endif
    if (dc_find_outdated_cell(panel)) {
        dc_write_cell(panel, panel->cell, panel->cell_address);
        return true;
    }
    if (dc_update_effects(panel))
        return true;
#if DC_HAS_CURSOR
    if (panel->control.wanted & DC_CURSOR_BITS &&
        dc_set_address(panel, dc_address_of_cell(panel, panel->canvas.cursor_cell)))
        return true;
#endif
    if (!dc_is_outdated(&panel->control))
        return false;
    DC_SEND(&panel->stream, DC_COMMAND, panel->control.wanted);
    return true;
}

#endif

/* SPDX-License-Identifier: MIT-0 */
/* Brings the panel to the wanted picture, one transfer at a time. */

#define DC_DISPLAY_OFF 0x08
#define DC_CURSOR_BITS 0x03

#if DC_HAS_IDLE
#define DC_IS_IDLE_FOR(ms) ((ms) != 0 && (int32_t)dc_now.idle_ms >= (int32_t)(ms))
#else
#define DC_IS_IDLE_FOR(ms) false
#endif

/* These two return whether they had to send anything. */
static bool dc_set_control(uint8_t control)
{
    if (dc.control == control)
        return false;
    dc.control = control;
    DC_SEND(DC_COMMAND, control);
    return true;
}

/* A visible cursor would be seen to jump about, so it is hidden first. */
static bool dc_set_address(uint8_t address)
{
    if (dc.address == address)
        return false;
    if (!DC_HAS_CURSOR || !dc_set_control(dc.control & (uint8_t)~DC_CURSOR_BITS)) {
        dc.address = address;
        DC_SEND(DC_COMMAND, address);
    }
    return true;
}

/* The settings start with the command that addresses the first cell, which a turned panel moves. */
static void dc_write_cell(uint8_t cell)
{
    const uint8_t code = dc.wanted[cell];
    if (dc_set_address((uint8_t)(DC_READ(dc_table(dc.settings)) + DC_ADDRESS_OF(cell))))
        return;
    dc.shown[cell] = code;
    ++dc.address;
    DC_SEND(DC_DATA, code < DC_SLOTS ? code | DC_SLOT_BITS : code);
}

#if DC_HAS_GLYPHS

/* Cells that are to leave a slot do so before it is redefined, unless they wait for another. */
static void dc_load_glyph(void)
{
    uint8_t slot = 0;
    for (uint8_t cell = 0; dc.row == 0 && cell < DC_CELLS; ++cell) {
        if (dc.unloaded & dc_slot_bit(dc.shown[cell]) && !(dc.unloaded & dc_slot_bit(dc.wanted[cell]))) {
            dc_write_cell(cell);
            return;
        }
    }
    while (!(dc.unloaded & dc_slot_bit(slot)))
        ++slot;
    if (dc_set_address((uint8_t)(0x40 | slot << 3 | dc.row)))
        return;
    dc.address = (dc.address + 1) & 0x7F;
    DC_SEND(DC_DATA, dc_glyph_row(dc.glyphs[slot], dc.row) | DC_ROW_BITS);
    dc.row = (dc.row + 1) & 7;
    if (dc.row == 0)
        dc.unloaded &= (uint8_t)(dc.unloaded - 1);
}

#endif

/* The settings go on with the streams for the effects, for them dimmed and for the dot scroll, where
 * the design has those; then come the display control and the cursor's address. */
static bool dc_apply_settings(void)
{
    dc_seek((dc_offset)(dc.settings + 1));
#if DC_HAS_EFFECTS
    dc_offset effects = dc_read_offset();
    if (DC_DIM_AFTER_MS != 0) {
        const dc_offset dimmed = dc_read_offset();
        effects = DC_IS_IDLE_FOR(DC_DIM_AFTER_MS) ? dimmed : effects;
    }
    if (dc.effects != effects) {
        dc.effects = effects;
        dc_start_stream(dc_table(effects));
        return true;
    }
#endif
#if DC_HAS_SMOOTH
    const dc_offset scroll = dc_read_offset();
    if (dc_stream.scroll != dc.scroll) {
        dc_stream.scroll = dc.scroll;
        dc_start_stream(dc_table(scroll));
        return true;
    }
#endif
    const uint8_t control = dc_byte();
    if (DC_HAS_CURSOR && control & DC_CURSOR_BITS && dc_set_address(dc_byte()))
        return true;
    return dc_set_control(DC_IS_IDLE_FOR(DC_BLANK_AFTER_MS) ? DC_DISPLAY_OFF : control);
}

/* False once nothing is left to send. */
static bool dc_update_panel(void)
{
    uint8_t cell = dc.cell == DC_SETTLED ? DC_CELLS : dc.cell;
    if (!dc.settings)
        return false;
#if DC_HAS_GLYPHS
    if (dc.unloaded) {
        dc_load_glyph();
        return true;
    }
#endif
    while (cell < DC_CELLS && dc.shown[cell] == dc.wanted[cell])
        ++cell;
    dc.cell = cell;
    if (cell < DC_CELLS)
        dc_write_cell(cell);
    else if (!dc_apply_settings())
        dc.cell = DC_SETTLED;
    return dc.cell != DC_SETTLED;
}

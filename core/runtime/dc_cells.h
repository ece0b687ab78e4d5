/* SPDX-License-Identifier: MIT-0 */
/* Puts cells into the wanted picture, and gives their glyphs slots. */

static void dc_put(uint8_t code)
{
    dc.wanted[dc.cell++] = code;
}

static void dc_blank(uint8_t *cells)
{
    for (uint8_t cell = 0; cell < DC_CELLS; ++cell)
        cells[cell] = ' ';
}

#if DC_HAS_GLYPHS

/* A picture is drawn once to find the glyphs that can stay where they are, and if some are missing,
 * again to place those. */
enum { DC_FINDING, DC_MISSING, DC_PLACING };

DC_SHARED uint8_t dc_slot_bit(uint8_t code)
{
    return (uint8_t)(code < DC_SLOTS ? 1 << code : 0);
}

/* The slot that this very cell shows is best, as in an animation; then one that no cell shows. */
static uint8_t dc_free_slot(void)
{
    const uint8_t unused = (uint8_t)~dc.used;
    uint8_t choice = unused & dc_slot_bit(dc.shown[dc.cell]);
    uint8_t slot = 0;
    if (choice == 0) {
        choice = unused;
        for (uint8_t cell = 0; cell < DC_CELLS; ++cell)
            choice &= (uint8_t)~dc_slot_bit(dc.shown[cell]);
    }
    if (choice == 0)
        choice = unused;
    for (; slot < DC_SLOTS && !(choice & 1); choice >>= 1)
        ++slot;
    return slot;
}

DC_SHARED void dc_put_glyph(dc_index glyph)
{
    uint8_t slot = 0;
    while (slot < DC_SLOTS && dc.glyphs[slot] != glyph)
        ++slot;
    if (slot == DC_SLOTS && dc.row != DC_PLACING) {
        dc.row = DC_MISSING;
    } else if (slot == DC_SLOTS && (slot = dc_free_slot()) < DC_SLOTS) {
        dc.glyphs[slot] = glyph;
        dc.unloaded |= dc_slot_bit(slot);
    }
    dc.used |= dc_slot_bit(slot);
    dc_put(slot < DC_SLOTS ? slot : '?');
}

#endif

static void dc_put_cells(dc_offset list, uint16_t skipped, uint8_t count);

/* The steps of a round, the phase, the cells to draw, and a list that goes on into the next round. */
static void dc_draw_marquee(void)
{
    const uint16_t skipped = dc_read_phase(dc_word());
    const uint8_t cells = dc_byte();
    dc_put_cells(dc_read_offset(), skipped, cells);
}

/* Puts at most `count` cells of a list, after the first `skipped`. */
static void dc_put_cells(dc_offset list, uint16_t skipped, uint8_t count)
{
    const dc_offset resume = dc.at;
    uint8_t code;
    dc_seek(list);
    while (count > 0 && (code = dc_byte()) != DC_END) {
        dc_offset operand = 0;
        if (DC_HAS_GLYPHS && code == DC_GLYPH)
            operand = dc_read_index();
        if (DC_HAS_ANIMATION && code == DC_ANIMATION)
            operand = dc_read_offset();
        if (skipped > 0) {
            --skipped;
            continue;
        }
        --count;
        if (DC_HAS_ANIMATION && code == DC_ANIMATION) {
            const dc_offset next = dc.at;
            dc_seek(operand);
            dc_draw_marquee();
            dc_seek(next);
#if DC_HAS_GLYPHS
        } else if (code == DC_GLYPH) {
            dc_put_glyph((dc_index)operand);
#endif
        } else {
            dc_put(code);
        }
    }
    dc_seek(resume);
}

/* The whole list whose offset comes next. */
static void dc_put_list(void)
{
    dc_put_cells(dc_read_offset(), 0, DC_CELLS);
}

/* SPDX-License-Identifier: MIT-0 */
/* Draws a screen. Its elements are a list of operations on one row each, which ends with DC_END.
 * Each but DC_BLINK goes on with its first cell, and then with what its function reads. */

enum { DC_TEXT = 1, DC_CHOICE, DC_NUMBER, DC_BIG, DC_BAR, DC_MARQUEE, DC_LIVE_TEXT, DC_BLINK };

#define DC_FLUSH_LEFT 4 /* Beside the flags of dc_format_number(). */
#define DC_LONGEST_NUMBER 40

#if DC_HAS_NUMBERS

DC_SHARED int32_t dc_read_variable(void)
{
    return dc_numbers[dc_read_index()];
}

/* The variable, the first list, and how many follow, each after the value from which it shows. */
static void dc_draw_choice(void)
{
    const int32_t value = dc_read_variable();
    dc_offset chosen = dc_read_offset();
    for (uint8_t count = dc_byte(); count > 0; --count) {
        const bool is_reached = value >= dc_read_constant();
        const dc_offset list = dc_read_offset();
        if (is_reached)
            chosen = list;
    }
    dc_put_cells(chosen, 0, DC_CELLS);
}

/* One row of big digits. The list has three cells for each of 0 to 9, minus, space and overflow. */
static void dc_put_big(const char *text, uint8_t width, uint8_t decimals)
{
    const dc_offset shapes = dc_read_offset();
    const uint8_t point = dc_byte();
    if (text[0] == DC_OVERFLOW_MARK && decimals > 0)
        --width;
    for (uint8_t i = 0; i < width; ++i) {
        const char character = text[i];
        const uint8_t shape = (uint8_t)(character >= '0'   ? character - '0'
                                        : character == '-' ? 10
                                        : character == ' ' ? 11
                                                           : 12);
        if (character == '.') {
            dc.wanted[dc.cell - 1] = point;
        } else {
            dc_put_cells(shapes, (uint8_t)(3 * shape), 3);
            ++dc.cell;
        }
    }
}

/* The variable, width, decimals and flags; then the unit's list, or what dc_put_big() reads. */
static void dc_draw_number(bool is_big)
{
    char text[DC_LONGEST_NUMBER];
    const int32_t value = dc_read_variable();
    const uint8_t width = dc_byte();
    const uint8_t decimals = dc_byte();
    const uint8_t flags = dc_byte();
    text[0] = ' ';
    dc_format_number(text, width, value, decimals, flags);
    if (DC_HAS_BIG && is_big) {
        dc_put_big(text, width, decimals);
        return;
    }
    for (uint8_t i = 0; i < width; ++i) {
        if (text[i] != ' ' || !(flags & DC_FLUSH_LEFT))
            dc_put((uint8_t)text[i]);
    }
    dc_put_list();
}

/* The variable, a list with a cell for each number of dots, the dots of a cell, the cells of this
 * row, and the offset of the value at which each dot lights. */
static void dc_draw_bar(void)
{
    const int32_t value = dc_read_variable();
    const dc_offset shapes = dc_read_offset();
    const uint8_t full = dc_byte();
    uint8_t cells = dc_byte();
    const dc_offset resume = (dc_offset)(dc.at + sizeof(dc_offset));
    for (dc_follow(); cells > 0; --cells) {
        uint8_t lit = 0;
        for (uint8_t dot = full; dot > 0; --dot) {
            if (value >= dc_read_constant())
                ++lit;
        }
        dc_put_cells(shapes, lit, 1);
    }
    dc_seek(resume);
}

#endif

#if DC_HAS_TEXT_VARIABLES

/* The text's place in dc_texts, its map, the width, the alignment, the cells to draw while it
 * scrolls (0 if it never does), the gap and the phase. */
static void dc_draw_live_text(void)
{
    const uint16_t *const text = dc_texts + dc_word();
    const dc_offset map = dc_read_offset();
    const uint8_t length = (uint8_t)text[0];
    uint8_t cells = dc_byte();
    const uint8_t align = dc_byte();
    const uint8_t scrolled = dc_byte();
    const uint16_t round = (uint16_t)(length + dc_byte());
    const dc_offset resume = (dc_offset)(dc.at + DC_PHASE_SIZE);
    uint16_t index = 0;
    if (length <= cells) {
        dc.cell = (uint8_t)(dc.cell + (uint8_t)((uint8_t)(cells - length) * align) / 2);
        cells = length;
    } else if (scrolled != 0) {
        cells = scrolled;
        index = dc_read_phase(round);
    }
    for (; cells > 0; --cells) {
        dc_put_character(map, index < length ? text[index + 1] : (uint16_t)' ');
        if (++index == round)
            index = 0;
    }
    dc_seek(resume);
}

#endif

static void dc_draw_elements(dc_offset operations)
{
    uint8_t operation;
    dc_blank(dc.wanted);
    for (dc_seek(operations); (operation = dc_byte()) != DC_END;) {
        if (DC_HAS_BLINK && operation == DC_BLINK) { /* The phase, and the bytes that it hides. */
            const bool is_hidden = dc_read_phase(2) != 0;
            const uint16_t size = dc_word();
            if (is_hidden)
                dc_seek((dc_offset)(dc.at + size));
            continue;
        }
        dc.cell = dc_byte();
        if (DC_HAS_MARQUEE && operation == DC_MARQUEE)
            dc_draw_marquee();
#if DC_HAS_TEXT_VARIABLES
        else if (DC_HAS_LIVE_TEXT && operation == DC_LIVE_TEXT)
            dc_draw_live_text();
#endif
#if DC_HAS_NUMBERS
        else if (DC_HAS_CHOICE && operation == DC_CHOICE)
            dc_draw_choice();
        else if (DC_HAS_BAR && operation == DC_BAR)
            dc_draw_bar();
        else if ((DC_HAS_NUMBER || DC_HAS_BIG) && operation != DC_TEXT)
            dc_draw_number(operation == DC_BIG);
#endif
        else
            dc_put_list();
    }
}

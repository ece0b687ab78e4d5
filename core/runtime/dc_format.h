/* SPDX-License-Identifier: MIT-0 */
/* The arithmetic of numbers, bars and scrolling, which the preview and the player share. */
#ifndef DC_FORMAT_H
#define DC_FORMAT_H

#include "dc_base.h"

DC_BEGIN_C

#define DC_OVERFLOW_MARK '#'

/* The first three need DC_HAS_NUMBER_STYLES. */
enum dc_number_flag {
    DC_PLUS_SIGN = 1,
    DC_ZERO_PADDING = 2,
    DC_FLUSH_LEFT = 4, /* Whoever draws it leaves out the spaces. */
    DC_HEX = 8,
    DC_TWO_PARTS = 16,   /* As 6:30. */
    DC_THREE_PARTS = 32, /* As 6:30:00. */
    DC_LEADING_ZERO = 64 /* As 06:30. */
};

#if DC_HAS_NUMBERS || DC_HAS_BIG_NUMBERS
/* Fills `width` characters, right-aligned, with value / 10^decimals. If that does not fit, fills them with
 * DC_OVERFLOW_MARK and returns false. Hex and times have no decimals. */
DC_API bool dc_format_number(char *out, uint8_t width, int32_t value, uint8_t decimals, uint8_t flags);
#endif

#if DC_HAS_BARS
/* How many of a bar's `total` dots are lit. It is full only at `max`. */
DC_API uint8_t dc_bar_dots(int32_t value, int32_t min, int32_t max, uint8_t total);
#endif

#if DC_HAS_SMOOTH
/* How many dots, 0 to 4, a smooth marquee has moved this long after its last whole step. */
DC_API uint8_t dc_scroll_dots(uint16_t passed_ms, uint16_t step_ms);
#endif

/* A selected row that is too long rests for some steps at its start, and then scrolls once round. */
#define DC_ROW_STEP_MS 300
#define DC_ROW_REST_STEPS 3
#define DC_ROW_GAP 3

DC_END_C

#endif

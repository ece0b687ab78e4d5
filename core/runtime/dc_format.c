/* SPDX-License-Identifier: MIT-0 */
#include "dc_format.h"

#if DC_HAS_NUMBERS || DC_HAS_BIG_NUMBERS

/* How many digits stand after the first colon of a time. */
static uint8_t dc_time_digits(uint8_t flags)
{
    if (!DC_HAS_TIMES)
        return 0;
    return flags & DC_THREE_PARTS ? 4 : flags & DC_TWO_PARTS ? 2 : 0;
}

/* Digits count from the right, from 0. */
static uint8_t dc_base_of(uint8_t digit, uint8_t flags)
{
    if (DC_HAS_HEX && flags & DC_HEX)
        return 16;
    return digit < dc_time_digits(flags) && digit % 2 == 1 ? 6 : 10;
}

/* What stands to the right of a digit, or 0. */
static char dc_mark_after(uint8_t digit, uint8_t decimals, uint8_t flags)
{
    if (digit == 0)
        return 0;
    if (DC_HAS_DECIMALS && digit == decimals)
        return '.';
    return digit <= dc_time_digits(flags) && digit % 2 == 0 ? ':' : 0;
}

DC_API bool dc_format_number(char *out, uint8_t width, int32_t value, uint8_t decimals, uint8_t flags)
{
    const bool has_plus = DC_HAS_NUMBER_STYLES && value > 0 && flags & DC_PLUS_SIGN;
    const char sign = (char)(value < 0 ? '-' : has_plus ? '+' : 0);
    const uint8_t sign_width = sign ? 1 : 0;
    const uint8_t least_digits =
        (uint8_t)(decimals + dc_time_digits(flags) + (DC_HAS_TIMES && flags & DC_LEADING_ZERO ? 2 : 1));
    uint32_t rest = value < 0 ? 0 - (uint32_t)value : (uint32_t)value;
    uint8_t room = width; /* It is filled from the right. */
    for (uint8_t digit = 0; rest != 0 || digit < least_digits; ++digit) {
        const char mark = dc_mark_after(digit, decimals, flags);
        const uint8_t base = dc_base_of(digit, flags);
        const uint8_t figure = (uint8_t)(rest % base);
        if (room < sign_width + (mark ? 2 : 1)) {
            while (width > 0)
                out[--width] = DC_OVERFLOW_MARK;
            return false;
        }
        if (mark)
            out[--room] = mark;
        out[--room] = (char)(DC_HAS_HEX && figure >= 10 ? 'A' + figure - 10 : '0' + figure);
        rest /= base;
    }
    while (DC_HAS_NUMBER_STYLES && flags & DC_ZERO_PADDING && room > sign_width)
        out[--room] = '0';
    if (sign)
        out[--room] = sign;
    while (room > 0)
        out[--room] = ' ';
    return true;
}

#endif

#if DC_HAS_BARS
DC_API uint8_t dc_bar_dots(int32_t value, int32_t min, int32_t max, uint8_t total)
{
    const uint32_t range = (uint32_t)max - (uint32_t)min;
    const uint32_t part = (uint32_t)value - (uint32_t)min;
    uint32_t remainder = 0;
    uint8_t dots = 0;
    if (value <= min)
        return 0;
    if (value >= max)
        return total;
    /* part * total / range, without a product that could overflow. */
    for (; total > 0; --total) {
        if (remainder >= range - part) {
            remainder -= range - part;
            ++dots;
        } else {
            remainder += part;
        }
    }
    return dots;
}
#endif

#if DC_HAS_SMOOTH
DC_API uint8_t dc_scroll_dots(uint16_t passed_ms, uint16_t step_ms)
{
    return (uint8_t)((uint32_t)passed_ms * 5 / step_ms);
}
#endif

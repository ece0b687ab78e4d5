/* SPDX-License-Identifier: MIT-0 */
#include "dc_format.h"

DC_API bool dc_format_number(char *out, uint8_t width, int32_t value, uint8_t decimals, uint8_t flags)
{
    uint32_t rest = (uint32_t)value;
    char sign = ' ';
    /* The places, filled from the right, that are left before the units' digit. */
    int8_t to_units = (int8_t)(decimals > 0 ? decimals + 1 : 0);
    if (value < 0) {
        rest = 0 - rest;
        sign = '-';
    } else if (value != 0 && flags & DC_PLUS_SIGN) {
        sign = '+';
    }
    for (char *at = out + width; at != out; --to_units) {
        char character = sign;
        --at;
        if (to_units == 1) {
            character = '.';
        } else if (rest != 0 || to_units >= 0 || (flags & DC_ZERO_PADDING && (at != out || sign == ' '))) {
            character = (char)('0' + rest % 10);
            rest /= 10;
        } else {
            sign = ' ';
        }
        *at = character;
    }
    if (rest == 0 && to_units < 0 && sign == ' ')
        return true;
    for (; width > 0; --width)
        *out++ = DC_OVERFLOW_MARK;
    return false;
}

DC_API uint16_t dc_phase(uint32_t ms, uint16_t phase_ms, uint16_t count)
{
    return (uint16_t)(ms / phase_ms % count);
}

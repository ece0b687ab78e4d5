/* SPDX-License-Identifier: MIT-0 */
#include "dc_shapes.h"

#define ALL_DOTS 0x1F

uint8_t dc_bar_dots(int32_t value, int32_t min, int32_t max, uint8_t total)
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

uint8_t dc_bar_row(uint8_t dots, uint8_t index, bool is_vertical, uint8_t y)
{
    const int lit = dots - index * (is_vertical ? 8 : 5);
    if (is_vertical)
        return lit >= 8 - y ? ALL_DOTS : 0;
    return (uint8_t)(lit <= 0 ? 0 : lit >= 5 ? ALL_DOTS : ALL_DOTS ^ ALL_DOTS >> lit);
}

enum segment {
    TOP = 1,
    UPPER_RIGHT = 2,
    LOWER_RIGHT = 4,
    BOTTOM = 8,
    LOWER_LEFT = 16,
    UPPER_LEFT = 32,
    MIDDLE = 64
};

static uint8_t segments_of(char character)
{
    static const uint8_t digits[] = {0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F};
    return character >= '0' && character <= '9' ? digits[character - '0'] : character == '-' ? MIDDLE : 0;
}

/* Seven segments whose strokes fill whole cells or bands of them, so that all digits together need
 * four patterns over two rows, and three over four. */
uint8_t dc_big_row(char character, uint8_t height, uint8_t row, uint8_t column, uint8_t y)
{
    const uint8_t stroke = height == 2 ? 3 : 4;
    const uint8_t middle = height == 2 ? 5 : 12;
    const uint8_t bottom = height == 2 ? 13 : 24;
    const uint8_t dot = (uint8_t)(row * 8 + y);
    const uint8_t upper = column == 0 ? UPPER_LEFT : column == 2 ? UPPER_RIGHT : 0;
    const uint8_t lower = column == 0 ? LOWER_LEFT : column == 2 ? LOWER_RIGHT : 0;
    uint8_t crossing = dot < middle + stroke ? upper : lower;
    if (dot >= bottom + stroke)
        return 0;
    if (dot < stroke)
        crossing |= TOP;
    else if (dot >= bottom)
        crossing |= BOTTOM;
    else if (dot >= middle && dot < middle + stroke)
        crossing |= MIDDLE;
    return segments_of(character) & crossing ? ALL_DOTS : 0;
}

uint8_t dc_menu_top(uint8_t selected, uint8_t count, uint8_t height)
{
    const int top = selected - height / 2;
    return (uint8_t)(top <= 0 || count <= height ? 0 : top > count - height ? count - height : top);
}

uint8_t dc_scroll_dots(uint32_t ms, uint16_t step_ms)
{
    return (uint8_t)(ms % step_ms * 5 / step_ms);
}

/* SPDX-License-Identifier: MIT-0 */
/* What bars, big digits, menus and smooth marquees look like. Exports need only their results. */
#ifndef DC_SHAPES_H
#define DC_SHAPES_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* How many of a bar's `total` dots are lit. It is full only at `max`. */
uint8_t dc_bar_dots(int32_t value, int32_t min, int32_t max, uint8_t total);
/* Row `y` of cell `index` of a bar with `dots` lit, counted from its left or lower end. */
uint8_t dc_bar_row(uint8_t dots, uint8_t index, bool is_vertical, uint8_t y);

#define DC_BIG_WIDTH 3
/* Row `y` of one cell of a digit or '-' that is DC_BIG_WIDTH cells wide and 2 or 4 high. */
uint8_t dc_big_row(char character, uint8_t height, uint8_t row, uint8_t column, uint8_t y);

/* How many dots, 0 to 4, a smooth marquee has moved since its last whole step. */
uint8_t dc_scroll_dots(uint32_t ms, uint16_t step_ms);

/* The first item that a menu shows. The selection stays near the middle. */
uint8_t dc_menu_top(uint8_t selected, uint8_t count, uint8_t height);

#ifdef __cplusplus
}
#endif

#endif

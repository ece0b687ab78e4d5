/* SPDX-License-Identifier: MIT-0 */
/* The picture that is being drawn, and the cells that go into it. */
#ifndef DC_CANVAS_H
#define DC_CANVAS_H

#include "dc_machine.h"

DC_BEGIN_C

#define DC_SLOTS 8

enum dc_cursor { DC_NO_CURSOR, DC_BLOCK_CURSOR, DC_UNDERLINE_CURSOR, DC_BOTH_CURSORS };

struct dc_canvas
{
    struct dc_machine machine; /* What it shows. */
    const struct dc_view *view;
    const uint8_t *next_element; /* The link to it. */
    uint8_t cell;                /* The next to be put. */
    uint8_t effort;              /* Spent in this tick, in units of some 500 cycles of an AVR. */
#if DC_HAS_CURSOR
    uint8_t cursor_style;
    uint8_t cursor_cell;
    uint8_t point_of_edit; /* Where a cursor belongs in the field that was last drawn. */
#endif
#if DC_HAS_MOTION
    uint16_t unchanged_ms; /* Until time alone can change the picture. */
#endif
#if DC_HAS_SMOOTH
    uint8_t scrolled_lines;
    uint8_t scroll_dots;
#endif
#if DC_HAS_ANIMATIONS
    /* The cells of a picture show the same frame, so the last one is remembered. */
    uint16_t frame_ms;
    uint16_t frame_count;
    uint16_t frame;
#endif
#if DC_HAS_GLYPHS
    uint8_t glyph_count;
    dc_offset glyphs[DC_SLOTS];
#endif
#if DC_IS_HOSTED
    const char *(*row_of_list)(void *context, dc_index list, uint16_t row);
    void *context;
#endif
    /* Row by row. A code below 8 is a position in `glyphs`, until the panel has given each a slot. */
    uint8_t cells[DC_CELLS];
};

#if DC_HAS_PLAYER

#define DC_MODULE_OF(canvas) DC_ROOT(struct dc_module, DC_DESIGN_OF(canvas), module)
#define DC_DESIGN_OF(canvas) DC_DESIGN(&(canvas)->machine)

DC_API void dc_blank_cells(uint8_t *cells);
DC_API void dc_spend(struct dc_canvas *canvas, uint8_t effort);

DC_API void dc_put_code(struct dc_canvas *canvas, uint8_t code);
/* These three return what follows in the list. The last takes its DC_END too. */
DC_API const uint8_t *dc_skip_cells(const uint8_t *list, uint16_t count);
DC_API const uint8_t *dc_put_cells(struct dc_canvas *canvas, const uint8_t *list, uint8_t most);
DC_API const uint8_t *dc_put_list(struct dc_canvas *canvas, const uint8_t *list);
DC_API uint16_t dc_count_cells(const uint8_t *list);
DC_API const uint8_t *dc_next_list(const uint8_t *list);
/* Puts `count` cells of a ring, from `first` on. The ring is the list and `gap` spaces. */
DC_API void dc_put_ring(struct dc_canvas *canvas, const uint8_t *list, uint16_t length, uint8_t gap,
                        uint16_t first, uint8_t count);

#endif

#if DC_HAS_LETTERS
/* The same for a text. */
DC_API void dc_put_text_ring(struct dc_canvas *canvas, const struct dc_lettering *lettering,
                             const uint8_t *text, uint8_t gap, uint16_t first, uint8_t count);
#endif

#if DC_HAS_MOTION
/* Which of `count` steps is running. The picture is drawn again when that changes. With `smooth_lines`, those
 * lines are moved dot by dot within the step. */
DC_API uint16_t dc_step_at(struct dc_canvas *canvas, const struct dc_clock *clock, uint16_t step_ms,
                           uint16_t count, uint8_t smooth_lines);
#endif

DC_END_C

#endif

/* SPDX-License-Identifier: MIT-0 */
#include "dc_canvas.h"

#include "dc_format.h"
#include "dc_text.h"

#if DC_HAS_PLAYER

DC_API void dc_blank_cells(uint8_t *cells)
{
    for (uint8_t cell = 0; cell < DC_CELLS; ++cell)
        cells[cell] = ' ';
}

DC_API void dc_spend(struct dc_canvas *canvas, uint8_t effort)
{
    canvas->effort = (uint8_t)(canvas->effort + effort);
}

#if DC_HAS_MOTION

static void dc_draw_again_in(struct dc_canvas *canvas, uint16_t ms)
{
    if (ms < canvas->unchanged_ms)
        canvas->unchanged_ms = ms;
}

DC_API uint16_t dc_step_at(struct dc_canvas *canvas, const struct dc_clock *clock, uint16_t step_ms,
                           uint16_t count, uint8_t smooth_lines)
{
    const uint32_t time = dc_time_in_round(clock, (uint32_t)step_ms * count);
    const uint16_t passed_ms = (uint16_t)(time % step_ms);
    dc_spend(canvas, 3);
    dc_draw_again_in(canvas, (uint16_t)(step_ms - passed_ms));
    (void)smooth_lines;
#if DC_HAS_SMOOTH
    if (smooth_lines != 0) {
        const uint8_t dots = dc_scroll_dots(passed_ms, step_ms);
        const uint16_t next_dot_ms = (uint16_t)(((dots + 1) * (uint32_t)step_ms + 4) / 5);
        canvas->scrolled_lines |= smooth_lines;
        canvas->scroll_dots = dots;
        dc_draw_again_in(canvas, (uint16_t)(next_dot_ms - passed_ms));
    }
#endif
    return (uint16_t)(time / step_ms);
}

#endif

DC_API DC_SHARED void dc_put_code(struct dc_canvas *canvas, uint8_t code)
{
    canvas->cells[canvas->cell++] = code;
}

#if DC_HAS_GLYPHS
/* One glyph too many shows as a question mark. */
static void dc_put_glyph(struct dc_canvas *canvas, dc_offset glyph)
{
    uint8_t position = 0;
    while (position < canvas->glyph_count && canvas->glyphs[position] != glyph)
        ++position;
    if (position == canvas->glyph_count && position < DC_SLOTS)
        canvas->glyphs[canvas->glyph_count++] = glyph;
    dc_put_code(canvas, position < DC_SLOTS ? position : '?');
}
#endif

/* Past one cell, which is not the end. */
#define DC_NEXT_CELL(list)                                                                                   \
    ((DC_HAS_GLYPHS || DC_HAS_ANIMATIONS) && DC_READ_FLASH(list) <= DC_ANIMATION                             \
         ? (list) + 1 + sizeof(dc_link)                                                                      \
         : (list) + 1)

DC_API const uint8_t *dc_skip_cells(const uint8_t *list, uint16_t count)
{
    for (; count > 0; --count)
        list = DC_NEXT_CELL(list);
    return list;
}

DC_API uint16_t dc_count_cells(const uint8_t *list)
{
    uint16_t count = 0;
    for (; DC_READ_FLASH(list) != DC_END; list = DC_NEXT_CELL(list))
        ++count;
    return count;
}

DC_API const uint8_t *dc_next_list(const uint8_t *list)
{
    return dc_skip_cells(list, dc_count_cells(list)) + 1;
}

#if DC_HAS_ANIMATIONS
static const uint8_t *dc_current_frame(struct dc_canvas *canvas, const struct dc_animation *animation)
{
    const uint16_t frame_ms = dc_read_word(animation->frame_ms);
    const uint16_t frame_count = dc_read_word(animation->frame_count);
    if (frame_ms != canvas->frame_ms || frame_count != canvas->frame_count) {
        canvas->frame_ms = frame_ms;
        canvas->frame_count = frame_count;
        canvas->frame = dc_step_at(canvas, &canvas->machine.screen_clock, frame_ms, frame_count, 0);
    }
    return dc_skip_cells(DC_AFTER(uint8_t, animation), canvas->frame);
}
#endif

static void dc_put_cell(struct dc_canvas *canvas, const uint8_t *cell)
{
#if DC_HAS_ANIMATIONS
    if (DC_READ_FLASH(cell) == DC_ANIMATION)
        cell = dc_current_frame(canvas, DC_FOLLOW(dc_animation, DC_DESIGN_OF(canvas), cell + 1));
#endif
#if DC_HAS_GLYPHS
    if (DC_READ_FLASH(cell) == DC_GLYPH) {
        dc_put_glyph(canvas, dc_read_offset(cell + 1));
        return;
    }
#endif
    dc_put_code(canvas, DC_READ_FLASH(cell));
    DC_NO_TAIL_CALL();
}

DC_API const uint8_t *dc_put_cells(struct dc_canvas *canvas, const uint8_t *list, uint8_t most)
{
    for (; most > 0 && DC_READ_FLASH(list) != DC_END; --most) {
        dc_put_cell(canvas, list);
        list = DC_NEXT_CELL(list);
    }
    return list;
}

DC_API const uint8_t *dc_put_list(struct dc_canvas *canvas, const uint8_t *list)
{
    return dc_put_cells(canvas, list, DC_CELLS) + 1;
}

DC_API void dc_put_ring(struct dc_canvas *canvas, const uint8_t *list, uint16_t length, uint8_t gap,
                        uint16_t first, uint8_t count)
{
    const uint16_t until_round = (uint16_t)(length + gap - first);
    const uint8_t start = canvas->cell;
    if (first < length) {
        dc_spend(canvas, (uint8_t)(first / 32));
        dc_put_cells(canvas, dc_skip_cells(list, first), count);
    }
    if (until_round < count) {
        canvas->cell = (uint8_t)(start + until_round);
        dc_put_cells(canvas, list, (uint8_t)(count - until_round));
    }
}

#endif

#if DC_HAS_LETTERS

static void dc_put_own_letter(struct dc_canvas *canvas, const struct dc_lettering *lettering,
                              dc_letter letter)
{
    const struct dc_own_letter *own = DC_AFTER(struct dc_own_letter, lettering);
    for (uint16_t left = dc_read_word(lettering->own_count); left > 0; --left, ++own) {
        if (dc_read_letter(own->letter) == letter) {
            dc_put_cell(canvas, own->code);
            return;
        }
    }
    dc_put_code(canvas, '?');
}

DC_API void dc_put_text_ring(struct dc_canvas *canvas, const struct dc_lettering *lettering,
                             const uint8_t *text, uint8_t gap, uint16_t first, uint8_t count)
{
    const uint8_t *codes = dc_follow(DC_DESIGN_OF(canvas), lettering->codes);
    dc_spend(canvas, count / 2);
    for (uint16_t position = first; count > 0; --count) {
        const dc_letter letter = position < DC_LENGTH_OF(text) ? dc_letter_at(text, (uint8_t)position) : ' ';
        const uint8_t code = DC_READ_FLASH(codes + letter);
        if (code != 0)
            dc_put_code(canvas, code);
        else
            dc_put_own_letter(canvas, lettering, letter);
        if (++position == DC_LENGTH_OF(text) + gap)
            position = 0;
    }
}

#endif

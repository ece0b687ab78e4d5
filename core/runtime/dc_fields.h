/* SPDX-License-Identifier: MIT-0 */
/* Draws every kind of element but the menu, whose rows are made of these. */
#ifndef DC_FIELDS_H
#define DC_FIELDS_H

#include "dc_canvas.h"

DC_BEGIN_C

#if DC_HAS_PLAYER
/* From the canvas's next cell on. `is_edited` says that the edit in progress is this field's. */
DC_API void dc_draw_field(struct dc_canvas *canvas, const uint8_t *body, bool is_edited);
/* The cell below `cell`. */
DC_API uint8_t dc_cell_below(const struct dc_canvas *canvas, uint8_t cell);
#endif

DC_END_C

#endif

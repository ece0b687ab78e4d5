/* SPDX-License-Identifier: MIT-0 */
/* Draws the machine's state onto the canvas, some elements at a time, so that no tick takes long. */
#ifndef DC_DRAW_H
#define DC_DRAW_H

#include "dc_canvas.h"

DC_BEGIN_C

#if DC_HAS_PLAYER
DC_API void dc_begin_drawing(struct dc_canvas *canvas);
/* True once the picture is whole. A value that changes meanwhile leaves the machine stale, so that another
 * picture follows; another screen or language starts this one again. */
DC_API bool dc_go_on_drawing(struct dc_canvas *canvas);
#endif

DC_END_C

#endif

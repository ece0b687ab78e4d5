/* SPDX-License-Identifier: MIT-0 */
/* What the panel holds, and the transfers that bring it to a canvas's picture. */
#ifndef DC_PANEL_H
#define DC_PANEL_H

#include "dc_canvas.h"
#include "dc_stream.h"

DC_BEGIN_C

/* A setting as the picture wants it, and as the panel has it. */
struct dc_register
{
    uint8_t wanted;
    uint8_t sent;
    bool is_known;
};

struct dc_panel
{
    struct dc_canvas canvas; /* What it is to show. */
    struct dc_stream stream;
    const struct dc_look *look;

    /* Where the comparing of cells has got to. */
    const struct dc_run *run;
    uint8_t runs_left;
    uint8_t cells_left;
    uint8_t cell;
    uint8_t cell_address;

    uint8_t address; /* The command that would set the panel's address to what it is; 0 if not known. */
    struct dc_register control;
#if DC_HAS_CONTRAST
    struct dc_register contrast;
#endif
#if DC_HAS_SMOOTH
    struct dc_register scroll; /* The lines in the upper half, the dots in the lower. */
#endif
#if DC_HAS_BACKLIGHT
    struct dc_register backlight;
#endif
#if DC_HAS_MODES
    dc_offset mode; /* These two are the streams that were last played; 0 if not known. */
#endif
#if DC_HAS_EFFECTS
    dc_offset effects;
#endif
#if DC_HAS_GLYPHS
    uint8_t unloaded;  /* A bit for each slot whose glyph has yet to be sent. */
    uint8_t glyph_row; /* The next of the one that is being sent. */
    dc_offset slots[DC_SLOTS];
#endif
    uint8_t shown[DC_CELLS];
};

#if DC_HAS_PLAYER
/* For a panel that start-up is about to clear. */
DC_API void dc_forget_panel(struct dc_panel *panel);
/* The canvas has a new picture, which must stay until it has been sent. */
DC_API void dc_adopt_picture(struct dc_panel *panel);
/* Sends all of the last picture again, after a stream that brings the panel back into step. */
DC_API void dc_distrust_panel(struct dc_panel *panel);
/* Sends one transfer, or starts a stream, which must be played before the next call. False once nothing is
 * left to send. */
DC_API bool dc_update_panel(struct dc_panel *panel);
#endif

DC_END_C

#endif

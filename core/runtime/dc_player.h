/* SPDX-License-Identifier: MIT-0 */
/* The whole player: a machine, its picture, and the panel that is kept to it. */
#ifndef DC_PLAYER_H
#define DC_PLAYER_H

#include "dc_panel.h"

DC_BEGIN_C

/* A picture is sent whole before the next is drawn, and changes in between are never queued. */
enum dc_stage { DC_OFF, DC_AT_REST, DC_DRAWING, DC_SENDING };

struct dc_player
{
    uint8_t stage;
    bool has_drawn; /* Since dc_begin(). Until then no time passes, so that start-up does not count. */
    bool wants_repaint;
    bool has_fault;
    struct dc_panel panel; /* It holds the canvas, and that the machine, so no pointer is needed. */
};

/* Start it before anything else. */
#define DC_MACHINE(player) (&(player)->panel.canvas.machine)

#if DC_HAS_PLAYER
/* Starts the panel from any state. The machine keeps its screens and values. */
DC_API void dc_begin(struct dc_player *player);
/* Brings the panel back into step and rewrites it, without blanking it, over the next ticks. */
DC_API void dc_repaint(struct dc_player *player);
/* The bus has lost a transfer, so the panel is started again after a pause. It may be called in a tick. */
DC_API void dc_note_fault(struct dc_player *player);
/* Sends at most DC_MOST_STEPS transfers. True while work remains. */
DC_API bool dc_tick(struct dc_player *player, uint16_t now_ms);
#endif

DC_END_C

#endif

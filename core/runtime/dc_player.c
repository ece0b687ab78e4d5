/* SPDX-License-Identifier: MIT-0 */
#include "dc_player.h"

#include "dc_draw.h"

#if DC_HAS_PLAYER

/* Returns the stream that starts it. */
static const uint8_t *dc_prepare_start_up(struct dc_player *player)
{
    dc_forget_panel(&player->panel);
    player->stage = DC_AT_REST;
    player->wants_repaint = false;
    player->has_fault = false;
    DC_MACHINE(player)->is_stale = true;
    return dc_follow(DC_DESIGN(DC_MACHINE(player)), DC_MODULE_OF(&player->panel.canvas)->start_up);
}

DC_API void dc_begin(struct dc_player *player)
{
    dc_start_stream(&player->panel.stream, dc_prepare_start_up(player));
    player->has_drawn = false;
    dc_wake(DC_MACHINE(player));
}

DC_API void dc_repaint(struct dc_player *player)
{
    player->wants_repaint = true;
}

DC_API void dc_note_fault(struct dc_player *player)
{
    player->has_fault = player->stage != DC_OFF;
}

static void dc_let_time_pass(struct dc_player *player, uint16_t elapsed_ms)
{
    if (!player->has_drawn)
        dc_restart_clocks(DC_MACHINE(player));
    dc_advance(DC_MACHINE(player), elapsed_ms);
#if DC_HAS_MOTION
    if (elapsed_ms >= player->panel.canvas.unchanged_ms)
        DC_MACHINE(player)->is_stale = true;
    else
        player->panel.canvas.unchanged_ms = (uint16_t)(player->panel.canvas.unchanged_ms - elapsed_ms);
#endif
}

/* A repaint goes with the next picture, so that neither can keep the other waiting. */
static void dc_draw_if_due(struct dc_player *player)
{
    if (player->stage == DC_AT_REST && (DC_MACHINE(player)->is_stale || player->wants_repaint)) {
        dc_begin_drawing(&player->panel.canvas);
        player->has_drawn = true;
        player->stage = DC_DRAWING;
    }
    if (player->stage != DC_DRAWING || !dc_go_on_drawing(&player->panel.canvas))
        return;
    dc_adopt_picture(&player->panel);
    player->stage = DC_SENDING;
    if (player->wants_repaint && !player->panel.stream.at) {
        dc_distrust_panel(&player->panel);
        player->wants_repaint = false;
    }
}

/* A stream that the update starts is played in the next tick. */
static void dc_send_some(struct dc_player *player)
{
    struct dc_stream *stream = &player->panel.stream;
    uint8_t steps = dc_play_stream(stream, DC_MOST_STEPS);
    while (steps < DC_MOST_STEPS && !stream->at && player->stage == DC_SENDING) {
        if (dc_update_panel(&player->panel))
            ++steps;
        else
            player->stage = DC_AT_REST;
    }
    if (steps != 0)
        DC_SEND(stream, DC_END_OF_WRITES, 0);
}

DC_API bool dc_tick(struct dc_player *player, uint16_t now_ms)
{
    struct dc_stream *stream = &player->panel.stream;
    dc_let_time_pass(player, dc_pass_time(stream, now_ms));
    if (player->stage == DC_OFF)
        return false;
    if (!stream->at)
        dc_draw_if_due(player);
    dc_send_some(player);
    if (player->has_fault) {
        dc_retry_stream(stream, dc_prepare_start_up(player));
        player->has_drawn = true; /* The design's time goes on while there is no panel. */
    }
    if (stream->at)
        return dc_is_streaming(stream);
    return player->stage != DC_AT_REST || DC_MACHINE(player)->is_stale || player->wants_repaint;
}

#endif

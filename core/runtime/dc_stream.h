/* SPDX-License-Identifier: MIT-0 */
/* Plays the ready-made transfers of a program, a few at a time, and lets long waits pass between ticks. */
#ifndef DC_STREAM_H
#define DC_STREAM_H

#include "dc_base.h"

DC_BEGIN_C

/* What the bus is told. These are the kinds of an export's ui_bus_send(). */
enum dc_transfer {
    DC_COMMAND,
    DC_DATA,
    DC_NIBBLE,
    DC_RESET,
    DC_OPEN,
    DC_READY,
    DC_END_OF_WRITES,
    DC_BACKLIGHT
};

/* A stream is runs, each a header and its values, and ends with a 0. A run has one of the first six kinds
 * of transfer, or one of these. */
enum dc_run_kind {
    DC_WAIT = 6,    /* In milliseconds. */
    DC_ARGUMENT = 7 /* A command: the argument of that number. */
};
#define DC_RUN_KIND_SHIFT 5
#define DC_LONGEST_RUN 31
#define DC_RUN(kind, count) ((uint8_t)((kind) << DC_RUN_KIND_SHIFT | (count)))

/* After a fault of the bus, until the panel is started again. */
#define DC_RETRY_MS 250

struct dc_stream
{
    const uint8_t *at; /* Null while no stream plays. */
    uint8_t run;       /* The header, with the count of the values that are left. */
    uint8_t wait_ms;
    uint16_t last_ms;
    bool is_retry; /* It is a start-up that waits out a fault. */
#if DC_HAS_CONTRAST || DC_HAS_SMOOTH
    uint8_t arguments[2];
#endif
#if DC_IS_HOSTED
    void (*send)(void *context, uint8_t kind, uint8_t value);
    void *context;
#endif
};

#if DC_IS_HOSTED
#define DC_SEND(stream, kind, value) (stream)->send((stream)->context, kind, value)
#endif

#if DC_HAS_STREAMS
/* Drops the one that plays. A wait that has begun is still kept. */
DC_API void dc_start_stream(struct dc_stream *stream, const uint8_t *steps);
/* The same for a start-up after a fault. */
DC_API void dc_retry_stream(struct dc_stream *stream, const uint8_t *start_up);
/* Returns the time since the last call. */
DC_API uint16_t dc_pass_time(struct dc_stream *stream, uint16_t now_ms);
/* Takes at most `most` steps, and returns how many. It is called first in a tick, as a wait begins only
 * while the clock is fresh. */
DC_API uint8_t dc_play_stream(struct dc_stream *stream, uint8_t most);
/* Whether a stream plays, other than a retry that has yet to begin. */
DC_API bool dc_is_streaming(const struct dc_stream *stream);
#endif

DC_END_C

#endif

/* SPDX-License-Identifier: MIT-0 */
#include "dc_stream.h"

#if DC_HAS_STREAMS

DC_API void dc_start_stream(struct dc_stream *stream, const uint8_t *steps)
{
    stream->at = steps;
    stream->run = 0;
    stream->is_retry = false;
}

DC_API void dc_retry_stream(struct dc_stream *stream, const uint8_t *start_up)
{
    dc_start_stream(stream, start_up);
    stream->wait_ms = DC_RETRY_MS;
    stream->is_retry = true;
}

DC_API uint16_t dc_pass_time(struct dc_stream *stream, uint16_t now_ms)
{
    const uint16_t elapsed = (uint16_t)(now_ms - stream->last_ms);
    stream->last_ms = now_ms;
    stream->wait_ms = (uint8_t)(elapsed < stream->wait_ms ? stream->wait_ms - elapsed : 0);
    return elapsed;
}

DC_API uint8_t dc_play_stream(struct dc_stream *stream, uint8_t most)
{
    uint8_t steps = 0;
    for (; steps < most && stream->at && stream->wait_ms == 0; ++steps) {
        const uint8_t *at = stream->at;
        uint8_t run = stream->run;
        if ((run & DC_LONGEST_RUN) == 0)
            run = DC_READ_FLASH(at++);
        uint8_t kind = run >> DC_RUN_KIND_SHIFT;
        if (run == 0) {
            stream->at = NULL;
            break;
        }
        if (kind == DC_WAIT && steps != 0)
            break;
        /* A retry's first step is DC_OPEN, whose value then tells the bus that the firmware did not ask for
         * it. */
        uint8_t value = (uint8_t)(DC_READ_FLASH(at++) | stream->is_retry);
        stream->is_retry = false;
        stream->at = at;
        stream->run = (uint8_t)(run - 1);
#if DC_HAS_CONTRAST || DC_HAS_SMOOTH
        if (kind == DC_ARGUMENT) {
            kind = DC_COMMAND;
            value = stream->arguments[value];
        }
#endif
        if (kind == DC_WAIT)
            stream->wait_ms = value;
        else
            DC_SEND(stream, kind, value);
    }
    return steps;
}

DC_API bool dc_is_streaming(const struct dc_stream *stream)
{
    return stream->at && !stream->is_retry;
}

#endif

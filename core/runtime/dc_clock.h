/* SPDX-License-Identifier: MIT-0 */
/* A stopwatch in milliseconds that is right for 35 years. */
#ifndef DC_CLOCK_H
#define DC_CLOCK_H

#include "dc_base.h"

DC_BEGIN_C

struct dc_clock
{
    uint32_t ms;
    uint8_t laps; /* How often `ms` has wrapped. */
    bool is_running;
};

#if DC_HAS_CLOCKS

/* It counts from the next tick, since the last one may be long past. */
DC_API void dc_restart_clock(struct dc_clock *clock);
DC_API void dc_advance_clock(struct dc_clock *clock, uint16_t elapsed_ms);
/* A limit of 0 is never reached. */
DC_API bool dc_has_reached(const struct dc_clock *clock, uint32_t limit_ms);
/* The time modulo `round_ms`, which is below 2^31. */
DC_API uint32_t dc_time_in_round(const struct dc_clock *clock, uint32_t round_ms);

#endif

DC_END_C

#endif

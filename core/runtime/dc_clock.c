/* SPDX-License-Identifier: MIT-0 */
#include "dc_clock.h"

#if DC_HAS_CLOCKS

DC_API DC_SHARED void dc_restart_clock(struct dc_clock *clock)
{
    clock->ms = 0;
    clock->laps = 0;
    clock->is_running = false;
}

DC_API DC_SHARED void dc_advance_clock(struct dc_clock *clock, uint16_t elapsed_ms)
{
    if (clock->is_running) {
        clock->ms += elapsed_ms;
        if (clock->ms < elapsed_ms)
            ++clock->laps;
    }
    clock->is_running = true;
}

DC_API bool dc_has_reached(const struct dc_clock *clock, uint32_t limit_ms)
{
    return limit_ms != 0 && (clock->ms >= limit_ms || clock->laps != 0);
}

DC_API uint32_t dc_time_in_round(const struct dc_clock *clock, uint32_t round_ms)
{
    uint32_t time = clock->ms % round_ms;
    if (clock->laps == 0)
        return time;
    const uint32_t lap_ms = (uint32_t)(0xFFFFFFFFUL % round_ms + 1);
    for (uint8_t lap = 0; lap < clock->laps; ++lap) {
        time += lap_ms;
        if (time >= round_ms)
            time -= round_ms;
    }
    return time;
}

#endif

/* SPDX-License-Identifier: MIT-0 */
/* Plays the streams in a design's tables, a few transfers at a time.
 *
 * This file and the player's others are compiled only inside an export. It defines the DC_HAS_ and
 * DC_MOST_ settings, DC_SEND() and the tables, so that a design pays only for what it uses. */

#ifdef __AVR__
#include <avr/pgmspace.h>
#define DC_FLASH PROGMEM
#define DC_READ(address) pgm_read_byte(address)
#else
#define DC_FLASH
#define DC_READ(address) (*(address))
#endif

/* A stream is runs of one kind, each a header and its values, and ends with a 0. The first six
 * kinds go to the bus as they are. */
enum { DC_COMMAND, DC_DATA, DC_NIBBLE, DC_RESET, DC_OPEN, DC_READY, DC_WAIT, DC_SCROLL };
#define DC_END_OF_WRITES 6
#define DC_RUN(kind, count) ((kind) << 5 | (count))

static struct
{
    const uint8_t *at; /* Null while no stream plays. */
    uint8_t run;
    uint8_t wait_ms;
    uint16_t last_ms;
#if DC_HAS_SMOOTH
    uint8_t scroll; /* The lines in the upper half, the dots in the lower. */
#endif
} dc_stream;

/* Only while none plays. */
static void dc_start_stream(const uint8_t *stream)
{
    dc_stream.at = stream;
}

static void dc_restart_stream(const uint8_t *stream)
{
    dc_start_stream(stream);
    dc_stream.run = 0;
}

/* Returns the time since the last call. */
static uint16_t dc_pass_time(uint16_t now_ms)
{
    const uint16_t elapsed = (uint16_t)(now_ms - dc_stream.last_ms);
    dc_stream.last_ms = now_ms;
    dc_stream.wait_ms = (uint8_t)(elapsed < dc_stream.wait_ms ? dc_stream.wait_ms - elapsed : 0);
    return elapsed;
}

/* False if it must wait. A wait begins only as a tick's first step, when the clock is fresh. */
static bool dc_play(bool is_first)
{
    const uint8_t *at = dc_stream.at;
    uint8_t run = dc_stream.run;
    if (dc_stream.wait_ms != 0)
        return false;
    if ((run & 31) == 0)
        run = DC_READ(at++);
    if (run == 0) {
        dc_stream.at = 0;
        return true;
    }
    const uint8_t kind = run >> 5;
    const uint8_t value = DC_READ(at++);
    if (kind == DC_WAIT && !is_first)
        return false;
    dc_stream.at = at;
    dc_stream.run = (uint8_t)(run - 1);
    if (kind == DC_WAIT)
        dc_stream.wait_ms = value;
#if DC_HAS_SMOOTH
    else if (kind == DC_SCROLL)
        DC_SEND(DC_COMMAND,
                (uint8_t)(value | (value & 0x80 ? dc_stream.scroll & 15 : dc_stream.scroll >> 4)));
#endif
    else
        DC_SEND(kind, value);
    return true;
}

#if DC_HAS_PLAYER
static bool dc_update_panel(void);
#else
#define dc_update_panel() false
#endif

/* True if work may remain. */
static bool dc_work(void)
{
    uint8_t steps = 0;
    while (steps < DC_MOST_STEPS && (dc_stream.at ? dc_play(steps == 0) : dc_update_panel()))
        ++steps;
    if (steps != 0)
        DC_SEND(DC_END_OF_WRITES, 0);
    return dc_stream.at || steps == DC_MOST_STEPS;
}

/* SPDX-License-Identifier: MIT-0 */
#include "dc_parallel.h"

#if DC_BUILDS_DRIVERS

#define DC_BUSY_LINE (DC_DB0 + 7)
#define DC_IS_8080(bus) (DC_KIND(bus) >= DC_BUS_8080_8)

/* A poll takes at least a microsecond, and no instruction takes 10 ms. */
#define DC_MOST_POLLS 10000
/* Longer waits are for a supply or an oscillator, of which the busy flag says nothing. */
#define DC_LONGEST_POLLED_US 600
/* As an instruction it sets a DDRAM address, even if the lines drift high; as a status it says busy. */
#define DC_PROBE_BYTE 0x88

DC_API void dc_parallel_open(struct dc_bus *bus)
{
    if (DC_MAY_POLL)
        bus->polls = false;
    dc_port_drive(DC_PORT(bus), DC_E, DC_IS_8080(bus));
    dc_port_pause(DC_PORT(bus), 1);
    dc_port_drive(DC_PORT(bus), DC_RW, DC_IS_8080(bus));
    dc_port_pause(DC_PORT(bus), 1);
    dc_port_drive(DC_PORT(bus), DC_RS, false);
    dc_port_drive(DC_PORT(bus), DC_CS, false);
}

/* On a 4-bit bus, only the upper half of `lines` is sent. */
static void strobe(struct dc_bus *bus, bool is_data, uint8_t lines)
{
    const uint8_t strobe_line = DC_IS_8080(bus) ? DC_RW : DC_E;
    dc_port_drive(DC_PORT(bus), DC_RS, is_data);
    dc_port_drive_data(DC_PORT(bus), lines);
    dc_port_pause(DC_PORT(bus), 1);
    dc_port_drive(DC_PORT(bus), strobe_line, !DC_IS_8080(bus));
    dc_port_pause(DC_PORT(bus), 1);
    dc_port_drive(DC_PORT(bus), strobe_line, DC_IS_8080(bus));
    dc_port_pause(DC_PORT(bus), 1);
}

#if DC_MAY_POLL
static void begin_reading(struct dc_bus *bus, bool is_data)
{
    dc_port_release_data(DC_PORT(bus));
    dc_port_drive(DC_PORT(bus), DC_RS, is_data);
    dc_port_drive(DC_PORT(bus), DC_RW, true);
    dc_port_pause(DC_PORT(bus), 1);
}

#define DC_SET_READ_STROBE(bus, is_active)                                                                   \
    (dc_port_drive(DC_PORT(bus), DC_E, (is_active) != DC_IS_8080(bus)), dc_port_pause(DC_PORT(bus), 1))

/* Reads the status until it is not busy, and returns false if that takes more than `tries`. */
static bool poll_until_ready(struct dc_bus *bus, uint16_t tries)
{
    bool is_busy;
    begin_reading(bus, false);
    do {
        DC_SET_READ_STROBE(bus, true);
        is_busy = dc_port_read(DC_PORT(bus), DC_BUSY_LINE);
        DC_SET_READ_STROBE(bus, false);
        if (DC_IS_FOUR_BIT(bus)) {
            DC_SET_READ_STROBE(bus, true);
            DC_SET_READ_STROBE(bus, false);
        }
    } while (is_busy && --tries > 0);
    dc_port_drive(DC_PORT(bus), DC_RW, DC_IS_8080(bus));
    return !is_busy;
}
#endif

/* A flag that never clears ends the polling. */
static void await_panel(struct dc_bus *bus)
{
    dc_port_await_timer(DC_PORT(bus));
#if DC_MAY_POLL
    if (bus->polls)
        bus->polls = poll_until_ready(bus, DC_MOST_POLLS);
#endif
}

static void start_pace(struct dc_bus *bus)
{
    if (!DC_MAY_POLL || !bus->polls || DC_PACE(bus) > DC_LONGEST_POLLED_US)
        dc_port_start_timer(DC_PORT(bus), DC_PACE(bus));
}

DC_API void dc_parallel_write(struct dc_bus *bus, bool is_data, uint8_t byte)
{
    await_panel(bus);
    strobe(bus, is_data, byte);
    if (DC_IS_FOUR_BIT(bus))
        strobe(bus, is_data, (uint8_t)(byte << 4));
    start_pace(bus);
}

#if DC_BUS_HAS_NIBBLES
DC_API void dc_parallel_write_nibble(struct dc_bus *bus, uint8_t nibble)
{
    dc_port_await_timer(DC_PORT(bus));
    strobe(bus, false, (uint8_t)(nibble << 4));
    if (DC_MAY_POLL)
        bus->polls = false; /* A lone nibble is part of a start-up, in which the flag cannot be trusted. */
    start_pace(bus);
}
#endif

#if DC_MAY_POLL
/* Lines that nothing drives keep their charge for far longer than a strobe. */
DC_API void dc_parallel_probe(struct dc_bus *bus)
{
    await_panel(bus);
    dc_port_drive_data(DC_PORT(bus), DC_PROBE_BYTE);
    bus->polls = poll_until_ready(bus, 1);
    start_pace(bus);
}
#endif

#if DC_BUS_READS
DC_API uint8_t dc_parallel_read(struct dc_bus *bus, bool is_data)
{
    uint8_t byte = 0;
    await_panel(bus);
    begin_reading(bus, is_data);
    for (uint8_t half = 0; half < (uint8_t)(DC_IS_FOUR_BIT(bus) ? 2 : 1); ++half) {
        DC_SET_READ_STROBE(bus, true);
        const uint8_t lines = dc_port_read_data(DC_PORT(bus));
        DC_SET_READ_STROBE(bus, false);
        byte = (uint8_t)(half == 0 ? lines : (byte & 0xF0) | lines >> 4);
    }
    dc_port_drive(DC_PORT(bus), DC_RW, DC_IS_8080(bus));
    start_pace(bus);
    return byte;
}

DC_API uint8_t dc_parallel_echo(struct dc_bus *bus, uint8_t lines)
{
    await_panel(bus);
    dc_port_drive_data(DC_PORT(bus), lines);
    dc_port_pause(DC_PORT(bus), 2);
    const uint8_t seen = dc_port_read_data(DC_PORT(bus));
    dc_port_drive_data(DC_PORT(bus), lines); /* Reading may have let them go. */
    return seen;
}
#endif

#endif

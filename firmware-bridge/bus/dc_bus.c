/* SPDX-License-Identifier: MIT-0 */
#include "dc_drivers.h"

/* A poll takes at least a microsecond, and no instruction takes 10 ms. */
#define DC_MOST_POLLS 10000
/* Longer waits are for a supply or an oscillator, of which the busy flag says nothing. */
#define DC_LONGEST_POLLED_US 600
/* The next byte on a US2066's SPI takes 16 clocks of at least 1 us, which count towards the pace. */
#define DC_US2066_WORD_US 16
/* On I2C the next byte takes this long, so a shorter pace needs no wait at all. */
#define DC_I2C_BYTE_US 90
/* As an instruction it sets a DDRAM address, even if the lines drift high; as a status it says busy. */
#define DC_PROBE_BYTE 0x88

#define DC_POLLS(bus) (DC_MAY_POLL && (bus)->polls)

DC_API void dc_bus_open(struct dc_bus *bus)
{
    if (DC_MAY_POLL)
        bus->polls = false;
    dc_port_drive(DC_PORT(bus), DC_RES, true);
    dc_port_drive(DC_PORT(bus), DC_CS, true);
    if (DC_KIND(bus) >= DC_BUS_US2066_I2C)
        dc_i2c_open(bus);
    else if (DC_IS_SPI(bus))
        dc_spi_open(bus);
    else
        dc_parallel_open(bus);
    if (DC_KIND(bus) == DC_BUS_PCF8574)
        dc_backpack_open(bus);
}

/* A flag that never clears ends the polling. */
static void await_panel(struct dc_bus *bus)
{
    dc_port_await_timer(DC_PORT(bus));
    if (DC_POLLS(bus))
        bus->polls = dc_parallel_poll(bus, DC_MOST_POLLS);
}

static void start_pace(struct dc_bus *bus)
{
    if (DC_KIND(bus) >= DC_BUS_US2066_I2C && DC_PACE(bus) <= DC_I2C_BYTE_US)
        return;
    if (DC_KIND(bus) == DC_BUS_US2066_SPI && DC_PACE(bus) > DC_US2066_WORD_US)
        dc_port_start_timer(DC_PORT(bus), (uint16_t)(DC_PACE(bus) - DC_US2066_WORD_US));
    else if (!DC_POLLS(bus) || DC_PACE(bus) > DC_LONGEST_POLLED_US)
        dc_port_start_timer(DC_PORT(bus), DC_PACE(bus));
}

static void strobe(struct dc_bus *bus, bool is_data, uint8_t lines)
{
    if (DC_KIND(bus) == DC_BUS_PCF8574)
        dc_backpack_strobe(bus, is_data, lines);
    else
        dc_parallel_strobe(bus, is_data, lines);
}

DC_API void dc_bus_write(struct dc_bus *bus, bool is_data, uint8_t byte)
{
    await_panel(bus);
    if (DC_IS_SPI(bus)) {
        dc_spi_write(bus, is_data, byte);
    } else if (DC_KIND(bus) == DC_BUS_US2066_I2C) {
        dc_us2066_i2c_write(bus, is_data, byte);
    } else {
        strobe(bus, is_data, byte);
        if (DC_IS_FOUR_BIT(bus))
            strobe(bus, is_data, (uint8_t)(byte << 4));
    }
    start_pace(bus);
}

DC_API void dc_bus_write_nibble(struct dc_bus *bus, uint8_t nibble)
{
    dc_port_await_timer(DC_PORT(bus));
    strobe(bus, false, (uint8_t)(nibble << 4));
    if (DC_MAY_POLL)
        bus->polls = false; /* A lone nibble is part of a start-up, in which the flag cannot be trusted. */
    start_pace(bus);
}

DC_API void dc_bus_read(struct dc_bus *bus, bool is_data, uint8_t *bytes, uint8_t count)
{
    dc_bus_end(bus);
    if (DC_IS_SPI(bus)) {
        dc_spi_read(bus, is_data, bytes, count);
    } else if (DC_KIND(bus) == DC_BUS_US2066_I2C) {
        dc_us2066_i2c_read(bus, is_data, bytes, count);
    } else {
        for (uint8_t i = 0; i < count; ++i) {
            await_panel(bus);
            bytes[i] = DC_KIND(bus) == DC_BUS_PCF8574 ? dc_backpack_read(bus, is_data)
                                                      : dc_parallel_read(bus, is_data);
            start_pace(bus);
        }
    }
    dc_bus_end(bus);
}

/* Lines that nothing drives keep their charge for far longer than a strobe. */
DC_API void dc_bus_probe(struct dc_bus *bus)
{
    await_panel(bus);
    dc_port_drive_data(DC_PORT(bus), DC_PROBE_BYTE);
    bus->polls = dc_parallel_poll(bus, 1);
    start_pace(bus);
}

DC_API void dc_bus_sense(struct dc_bus *bus, uint8_t lines, uint8_t seen[2])
{
    await_panel(bus);
    if (DC_KIND(bus) == DC_BUS_PCF8574) {
        seen[0] = dc_backpack_echo(bus, lines);
    } else {
        dc_port_drive_data(DC_PORT(bus), lines);
        dc_port_pause(DC_PORT(bus), 2);
        seen[0] = dc_port_read_data(DC_PORT(bus));
        dc_port_drive_data(DC_PORT(bus), lines); /* Reading may have let them go. */
    }
    dc_bus_read(bus, false, seen + 1, 1);
}

DC_API void dc_bus_reset(struct dc_bus *bus)
{
    dc_bus_end(bus);
    dc_port_await_timer(DC_PORT(bus));
    dc_port_drive(DC_PORT(bus), DC_RES, false);
    for (uint8_t tenths = 0; tenths < 10; ++tenths)
        dc_port_pause(DC_PORT(bus), 201);
    dc_port_drive(DC_PORT(bus), DC_RES, true);
    dc_port_start_timer(DC_PORT(bus), DC_PACE(bus));
}

DC_API void dc_bus_end(struct dc_bus *bus)
{
    if (DC_IS_SPI(bus))
        dc_spi_end(bus);
    else if (DC_KIND(bus) >= DC_BUS_US2066_I2C)
        dc_i2c_end(bus);
}

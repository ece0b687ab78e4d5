/* SPDX-License-Identifier: MIT-0 */
/* The 6800 and 8080 buses. Steps of 500 ns satisfy all three controllers at any supply. */
#include "dc_drivers.h"

static bool is_8080(const struct dc_bus *bus)
{
    return bus->kind >= DC_BUS_8080_8;
}

static uint8_t lowest_line(const struct dc_bus *bus)
{
    return dc_bus_is_four_bit(bus) ? DC_DB4 : DC_DB0;
}

void dc_parallel_open(struct dc_bus *bus)
{
    dc_port_drive(bus->port, DC_E, is_8080(bus));
    dc_port_pause(bus->port, 1);
    dc_port_drive(bus->port, DC_RW, is_8080(bus));
    dc_port_pause(bus->port, 1);
    dc_port_drive(bus->port, DC_RS, false);
    dc_port_drive(bus->port, DC_CS, false);
}

static void set_strobe(struct dc_bus *bus, bool is_read, bool is_active)
{
    if (is_8080(bus))
        dc_port_drive(bus->port, is_read ? DC_E : DC_RW, !is_active);
    else
        dc_port_drive(bus->port, DC_E, is_active);
    dc_port_pause(bus->port, 1);
}

void dc_parallel_strobe(struct dc_bus *bus, bool is_data, uint8_t lines)
{
    dc_port_drive(bus->port, DC_RS, is_data);
    for (uint8_t line = DC_DB0 + 7; line >= lowest_line(bus); --line) {
        dc_port_drive(bus->port, line, (lines & 0x80) != 0);
        lines = (uint8_t)(lines << 1);
    }
    dc_port_pause(bus->port, 1);
    dc_port_await_timer(bus->port);
    set_strobe(bus, false, true);
    set_strobe(bus, false, false);
}

uint8_t dc_parallel_read_strobe(struct dc_bus *bus, bool is_data)
{
    uint8_t lines = 0;
    for (uint8_t line = lowest_line(bus); line <= (uint8_t)(DC_DB0 + 7); ++line)
        dc_port_release(bus->port, line);
    dc_port_drive(bus->port, DC_RS, is_data);
    dc_port_drive(bus->port, DC_RW, true);
    dc_port_pause(bus->port, 1);
    dc_port_await_timer(bus->port);
    set_strobe(bus, true, true);
    for (uint8_t line = lowest_line(bus); line <= (uint8_t)(DC_DB0 + 7); ++line)
        lines = (uint8_t)(lines >> 1 | (dc_port_read(bus->port, line) ? 0x80 : 0));
    set_strobe(bus, true, false);
    dc_port_drive(bus->port, DC_RW, is_8080(bus));
    return lines;
}

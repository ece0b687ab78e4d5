/* SPDX-License-Identifier: MIT-0 */
/* The 6800 and 8080 buses. Steps of 500 ns satisfy all three controllers at any supply. */
#include "dc_drivers.h"

#define DC_BUSY_LINE (DC_DB0 + 7)
#define DC_IS_8080(bus) (DC_KIND(bus) >= DC_BUS_8080_8)

DC_API void dc_parallel_open(struct dc_bus *bus)
{
    dc_port_drive(DC_PORT(bus), DC_E, DC_IS_8080(bus));
    dc_port_pause(DC_PORT(bus), 1);
    dc_port_drive(DC_PORT(bus), DC_RW, DC_IS_8080(bus));
    dc_port_pause(DC_PORT(bus), 1);
    dc_port_drive(DC_PORT(bus), DC_RS, false);
    dc_port_drive(DC_PORT(bus), DC_CS, false);
}

DC_API void dc_parallel_strobe(struct dc_bus *bus, bool is_data, uint8_t lines)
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

static void begin_reading(struct dc_bus *bus, bool is_data)
{
    dc_port_release_data(DC_PORT(bus));
    dc_port_drive(DC_PORT(bus), DC_RS, is_data);
    dc_port_drive(DC_PORT(bus), DC_RW, true);
    dc_port_pause(DC_PORT(bus), 1);
}

#define DC_SET_READ_STROBE(bus, is_active)                                                                   \
    (dc_port_drive(DC_PORT(bus), DC_E, (is_active) != DC_IS_8080(bus)), dc_port_pause(DC_PORT(bus), 1))

DC_API uint8_t dc_parallel_read(struct dc_bus *bus, bool is_data)
{
    uint8_t byte = 0;
    begin_reading(bus, is_data);
    for (uint8_t half = 0; half < (uint8_t)(DC_IS_FOUR_BIT(bus) ? 2 : 1); ++half) {
        DC_SET_READ_STROBE(bus, true);
        const uint8_t lines = dc_port_read_data(DC_PORT(bus));
        DC_SET_READ_STROBE(bus, false);
        byte = (uint8_t)(half == 0 ? lines : (byte & 0xF0) | lines >> 4);
    }
    dc_port_drive(DC_PORT(bus), DC_RW, DC_IS_8080(bus));
    return byte;
}

DC_API bool dc_parallel_poll(struct dc_bus *bus, uint16_t tries)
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

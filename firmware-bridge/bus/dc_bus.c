/* SPDX-License-Identifier: MIT-0 */
#include "dc_drivers.h"

#define RESET_PULSE_US 1000

void dc_bus_open(struct dc_bus *bus)
{
    dc_port_drive(bus->port, DC_RES, true);
    dc_port_drive(bus->port, DC_CS, true);
    if (bus->kind >= DC_BUS_US2066_I2C)
        dc_i2c_open(bus);
    else if (dc_bus_is_spi(bus))
        dc_spi_open(bus);
    else
        dc_parallel_open(bus);
    if (bus->kind == DC_BUS_PCF8574)
        dc_backpack_open(bus);
}

static void strobe(struct dc_bus *bus, bool is_data, uint8_t lines)
{
    if (bus->kind == DC_BUS_PCF8574)
        dc_backpack_strobe(bus, is_data, lines);
    else
        dc_parallel_strobe(bus, is_data, lines);
}

static uint8_t read_strobe(struct dc_bus *bus, bool is_data)
{
    return bus->kind == DC_BUS_PCF8574 ? dc_backpack_read_strobe(bus, is_data)
                                       : dc_parallel_read_strobe(bus, is_data);
}

void dc_bus_write(struct dc_bus *bus, bool is_data, uint8_t byte)
{
    if (dc_bus_is_spi(bus)) {
        dc_spi_write(bus, is_data, byte);
    } else if (bus->kind == DC_BUS_US2066_I2C) {
        dc_us2066_i2c_write(bus, is_data, byte);
    } else {
        strobe(bus, is_data, byte);
        if (dc_bus_is_four_bit(bus))
            strobe(bus, is_data, (uint8_t)(byte << 4));
    }
    dc_port_start_timer(bus->port, bus->pace_us);
}

void dc_bus_write_nibble(struct dc_bus *bus, uint8_t nibble)
{
    strobe(bus, false, (uint8_t)(nibble << 4));
    dc_port_start_timer(bus->port, bus->pace_us);
}

void dc_bus_read(struct dc_bus *bus, bool is_data, uint8_t *bytes, uint8_t count)
{
    dc_bus_end(bus);
    if (dc_bus_is_spi(bus)) {
        dc_spi_read(bus, is_data, bytes, count);
    } else if (bus->kind == DC_BUS_US2066_I2C) {
        dc_us2066_i2c_read(bus, is_data, bytes, count);
    } else {
        for (uint8_t i = 0; i < count; ++i) {
            bytes[i] = read_strobe(bus, is_data);
            if (dc_bus_is_four_bit(bus))
                bytes[i] = (uint8_t)(bytes[i] | read_strobe(bus, is_data) >> 4);
            dc_port_start_timer(bus->port, bus->pace_us);
        }
    }
    dc_bus_end(bus);
}

void dc_bus_reset(struct dc_bus *bus)
{
    dc_bus_end(bus);
    dc_port_await_timer(bus->port);
    dc_port_drive(bus->port, DC_RES, false);
    dc_port_start_timer(bus->port, RESET_PULSE_US);
    dc_port_await_timer(bus->port);
    dc_port_drive(bus->port, DC_RES, true);
    dc_port_start_timer(bus->port, bus->pace_us);
}

void dc_bus_end(struct dc_bus *bus)
{
    if (dc_bus_is_spi(bus))
        dc_spi_end(bus);
    else if (bus->kind >= DC_BUS_US2066_I2C)
        dc_i2c_end(bus);
}

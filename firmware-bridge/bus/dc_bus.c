/* SPDX-License-Identifier: MIT-0 */
#include "dc_bus.h"

#include "dc_backpack.h"
#include "dc_control.h"
#include "dc_parallel.h"
#include "dc_spi.h"
#include "dc_us2066_i2c.h"

void dc_bus_open(struct dc_bus *bus)
{
    bus->polls = false;
    dc_control_open(bus);
    if (bus->kind == DC_BUS_PCF8574)
        dc_backpack_open(bus);
    else if (bus->kind == DC_BUS_US2066_I2C)
        dc_i2c_open(bus);
    else if (DC_IS_SPI(bus))
        dc_spi_open(bus);
    else
        dc_parallel_open(bus);
}

void dc_bus_write(struct dc_bus *bus, bool is_data, uint8_t byte)
{
    if (DC_IS_SPI(bus))
        dc_spi_write(bus, is_data, byte);
    else if (bus->kind == DC_BUS_US2066_I2C)
        dc_us2066_i2c_write(bus, is_data, byte);
    else if (bus->kind == DC_BUS_PCF8574)
        dc_backpack_write(bus, is_data, byte);
    else
        dc_parallel_write(bus, is_data, byte);
}

void dc_bus_write_nibble(struct dc_bus *bus, uint8_t nibble)
{
    if (bus->kind == DC_BUS_PCF8574)
        dc_backpack_write_nibble(bus, nibble);
    else
        dc_parallel_write_nibble(bus, nibble);
}

void dc_bus_read(struct dc_bus *bus, bool is_data, uint8_t *bytes, uint8_t count)
{
    dc_bus_end(bus);
    if (DC_IS_SPI(bus)) {
        dc_spi_read(bus, is_data, bytes, count);
    } else if (bus->kind == DC_BUS_US2066_I2C) {
        dc_us2066_i2c_read(bus, is_data, bytes, count);
    } else {
        for (uint8_t i = 0; i < count; ++i)
            bytes[i] =
                bus->kind == DC_BUS_PCF8574 ? dc_backpack_read(bus, is_data) : dc_parallel_read(bus, is_data);
    }
    dc_bus_end(bus);
}

void dc_bus_sense(struct dc_bus *bus, uint8_t lines, uint8_t seen[2])
{
    seen[0] = bus->kind == DC_BUS_PCF8574 ? dc_backpack_echo(bus, lines) : dc_parallel_echo(bus, lines);
    dc_bus_read(bus, false, seen + 1, 1);
}

void dc_bus_reset(struct dc_bus *bus)
{
    dc_bus_end(bus);
    dc_control_reset(bus);
}

void dc_bus_end(struct dc_bus *bus)
{
    if (DC_IS_SPI(bus))
        dc_spi_end(bus);
    else if (bus->kind == DC_BUS_US2066_I2C || bus->kind == DC_BUS_PCF8574)
        dc_i2c_end(bus);
}

/* SPDX-License-Identifier: MIT-0 */
/* The drivers behind dc_bus.h. Each awaits the timer before a transfer; reads also restart it. */
#ifndef DC_DRIVERS_H
#define DC_DRIVERS_H

#include "dc_bus.h"

enum dc_burst { DC_NO_BURST, DC_COMMAND_BURST, DC_DATA_BURST };

void dc_parallel_open(struct dc_bus *bus);
/* On a 4-bit bus, only the upper half of `lines` is sent. */
void dc_parallel_strobe(struct dc_bus *bus, bool is_data, uint8_t lines);
uint8_t dc_parallel_read_strobe(struct dc_bus *bus, bool is_data);

void dc_spi_open(struct dc_bus *bus);
void dc_spi_write(struct dc_bus *bus, bool is_data, uint8_t byte);
void dc_spi_read(struct dc_bus *bus, bool is_data, uint8_t *bytes, uint8_t count);
void dc_spi_end(struct dc_bus *bus);

void dc_i2c_open(struct dc_bus *bus);
void dc_i2c_begin(struct dc_bus *bus, bool is_read);
void dc_i2c_send(struct dc_bus *bus, uint8_t byte);
uint8_t dc_i2c_receive(struct dc_bus *bus, bool is_last);
void dc_i2c_end(struct dc_bus *bus);

void dc_us2066_i2c_write(struct dc_bus *bus, bool is_data, uint8_t byte);
void dc_us2066_i2c_read(struct dc_bus *bus, bool is_data, uint8_t *bytes, uint8_t count);

void dc_backpack_open(struct dc_bus *bus);
void dc_backpack_strobe(struct dc_bus *bus, bool is_data, uint8_t lines);
uint8_t dc_backpack_read_strobe(struct dc_bus *bus, bool is_data);

static inline bool dc_bus_is_four_bit(const struct dc_bus *bus)
{
    return bus->kind == DC_BUS_6800_4 || bus->kind == DC_BUS_8080_4 || bus->kind == DC_BUS_PCF8574;
}

static inline bool dc_bus_is_spi(const struct dc_bus *bus)
{
    return bus->kind == DC_BUS_WS0010_SPI || bus->kind == DC_BUS_US2066_SPI;
}

#endif

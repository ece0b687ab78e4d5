/* SPDX-License-Identifier: MIT-0 */
/* The drivers behind dc_bus.h. The serial reads keep the pace themselves; for the rest the caller does. */
#ifndef DC_DRIVERS_H
#define DC_DRIVERS_H

#include "dc_bus.h"

enum dc_burst { DC_NO_BURST, DC_COMMAND_BURST, DC_DATA_BURST };

DC_API void dc_parallel_open(struct dc_bus *bus);
/* On a 4-bit bus, only the upper half of `lines` is sent. */
DC_API void dc_parallel_strobe(struct dc_bus *bus, bool is_data, uint8_t lines);
DC_API uint8_t dc_parallel_read(struct dc_bus *bus, bool is_data);
/* Reads the status until it is not busy, and returns false if that takes more than `tries`. */
DC_API bool dc_parallel_poll(struct dc_bus *bus, uint16_t tries);

DC_API void dc_spi_open(struct dc_bus *bus);
DC_API void dc_spi_write(struct dc_bus *bus, bool is_data, uint8_t byte);
DC_API void dc_spi_read(struct dc_bus *bus, bool is_data, uint8_t *bytes, uint8_t count);
DC_API void dc_spi_end(struct dc_bus *bus);

DC_API void dc_i2c_open(struct dc_bus *bus);
DC_API void dc_i2c_begin(struct dc_bus *bus, bool is_read);
DC_API void dc_i2c_send(struct dc_bus *bus, uint8_t byte);
DC_API uint8_t dc_i2c_receive(struct dc_bus *bus, bool is_last);
DC_API void dc_i2c_end(struct dc_bus *bus);

DC_API void dc_us2066_i2c_write(struct dc_bus *bus, bool is_data, uint8_t byte);
DC_API void dc_us2066_i2c_read(struct dc_bus *bus, bool is_data, uint8_t *bytes, uint8_t count);

DC_API void dc_backpack_open(struct dc_bus *bus);
DC_API void dc_backpack_strobe(struct dc_bus *bus, bool is_data, uint8_t lines);
DC_API uint8_t dc_backpack_read(struct dc_bus *bus, bool is_data);
/* Sets the data lines without a strobe, and returns what they then read. */
DC_API uint8_t dc_backpack_echo(struct dc_bus *bus, uint8_t lines);

/* Macros, so that even an unoptimised build drops the other buses' code when the kind is fixed. */
#define DC_IS_FOUR_BIT(bus)                                                                                  \
    (DC_KIND(bus) == DC_BUS_6800_4 || DC_KIND(bus) == DC_BUS_8080_4 || DC_KIND(bus) == DC_BUS_PCF8574)
#define DC_IS_SPI(bus) (DC_KIND(bus) == DC_BUS_WS0010_SPI || DC_KIND(bus) == DC_BUS_US2066_SPI)

#endif

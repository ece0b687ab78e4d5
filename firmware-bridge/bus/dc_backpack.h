/* SPDX-License-Identifier: MIT-0 */
/* A 4-bit 6800 bus on the port of a PCF8574. */
#ifndef DC_BACKPACK_H
#define DC_BACKPACK_H

#include "dc_i2c.h"

DC_API void dc_backpack_open(struct dc_bus *bus);
DC_API void dc_backpack_write(struct dc_bus *bus, bool is_data, uint8_t byte);
/* One strobe with RS low. */
DC_API void dc_backpack_write_nibble(struct dc_bus *bus, uint8_t nibble);
#if DC_BUS_SWITCHES_LIGHT
DC_API void dc_backpack_light(struct dc_bus *bus, bool is_lit);
#endif
#if DC_BUS_READS
DC_API uint8_t dc_backpack_read(struct dc_bus *bus, bool is_data);
/* Sets the data lines without a strobe, and returns what they then read. */
DC_API uint8_t dc_backpack_echo(struct dc_bus *bus, uint8_t lines);
#endif

#endif

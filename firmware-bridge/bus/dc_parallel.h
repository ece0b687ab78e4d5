/* SPDX-License-Identifier: MIT-0 */
/* The 6800 and 8080 buses. Steps of 500 ns satisfy all three controllers at any supply. */
#ifndef DC_PARALLEL_H
#define DC_PARALLEL_H

#include "dc_driver.h"

/* Brings the lines to rest, and stops any polling. */
DC_API void dc_parallel_open(struct dc_bus *bus);
DC_API void dc_parallel_write(struct dc_bus *bus, bool is_data, uint8_t byte);
#if DC_BUS_HAS_NIBBLES
/* One strobe with RS low. */
DC_API void dc_parallel_write_nibble(struct dc_bus *bus, uint8_t nibble);
#endif
#if DC_MAY_POLL
/* Tries to read the busy flag of a panel that has been started, and polls from then on if that works.
 * Where R/W is tied low, the try sets a DDRAM address and does nothing else. */
DC_API void dc_parallel_probe(struct dc_bus *bus);
#endif
#if DC_BUS_READS
DC_API uint8_t dc_parallel_read(struct dc_bus *bus, bool is_data);
/* Sets the data lines without a strobe, and returns what they then read. */
DC_API uint8_t dc_parallel_echo(struct dc_bus *bus, uint8_t lines);
#endif

#endif

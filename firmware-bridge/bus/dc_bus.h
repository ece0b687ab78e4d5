/* SPDX-License-Identifier: MIT-0 */
/* Any of the panels' buses, chosen at run time: it hands each call to that bus's driver. */
#ifndef DC_BUS_H
#define DC_BUS_H

#include "dc_driver.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Brings the lines to rest. The panel may have been left in the middle of a transfer. */
void dc_bus_open(struct dc_bus *bus);
void dc_bus_write(struct dc_bus *bus, bool is_data, uint8_t byte);
/* One strobe with RS low. Not for the controllers' own serial buses. */
void dc_bus_write_nibble(struct dc_bus *bus, uint8_t nibble);
/* Reads the status or RAM. Dummy bytes that a controller sends first are among those returned. */
void dc_bus_read(struct dc_bus *bus, bool is_data, uint8_t *bytes, uint8_t count);
/* Drives `lines` onto the data lines without a strobe, lets them go and reads the status. `seen` gets
 * what they read while driven, then the status. Not for the controllers' own serial buses. */
void dc_bus_sense(struct dc_bus *bus, uint8_t lines, uint8_t seen[2]);
/* Holds /RES low for a millisecond. */
void dc_bus_reset(struct dc_bus *bus);
/* Ends a run of writes, by raising /CS or with an I2C STOP. */
void dc_bus_end(struct dc_bus *bus);

#ifdef __cplusplus
}
#endif

#endif

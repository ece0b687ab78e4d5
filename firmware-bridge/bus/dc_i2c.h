/* SPDX-License-Identifier: MIT-0 */
/* A bit-banged I2C master. It stays at or below 100 kHz, the most that a PCF8574 takes, and never drives a
 * line high. */
#ifndef DC_I2C_H
#define DC_I2C_H

#include "dc_driver.h"

#define DC_I2C_RECEIVES (DC_BUS_READS || DC_BUS_HAS_NIBBLES) /* A backpack is read as it is opened. */

/* Frees the lines, and clears `unanswered` if that works. No transfer may be open. */
DC_API void dc_i2c_open(struct dc_bus *bus);
/* Ends any open transfer, then sends a START and the address. */
DC_API void dc_i2c_begin(struct dc_bus *bus, bool is_read);
DC_API void dc_i2c_send(struct dc_bus *bus, uint8_t byte);
#if DC_I2C_RECEIVES
DC_API uint8_t dc_i2c_receive(struct dc_bus *bus, bool is_last);
#endif
/* A STOP, if a transfer is open. */
DC_API void dc_i2c_end(struct dc_bus *bus);
/* Starts the panel's time after a write, unless the next byte takes longer anyway. */
DC_API void dc_i2c_start_pace(struct dc_bus *bus);

#endif

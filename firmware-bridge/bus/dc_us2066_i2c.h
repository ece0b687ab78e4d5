/* SPDX-License-Identifier: MIT-0 */
/* The US2066's own I2C bus, on which a control byte says whether commands or data follow. */
#ifndef DC_US2066_I2C_H
#define DC_US2066_I2C_H

#include "dc_i2c.h"

DC_API void dc_us2066_i2c_write(struct dc_bus *bus, bool is_data, uint8_t byte);
#if DC_BUS_READS
DC_API void dc_us2066_i2c_read(struct dc_bus *bus, bool is_data, uint8_t *bytes, uint8_t count);
#endif

#endif

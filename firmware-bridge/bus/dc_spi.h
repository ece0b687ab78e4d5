/* SPDX-License-Identifier: MIT-0 */
/* The serial framings of the WS0010 and the US2066, both in SPI mode 3 at up to 1 MHz. They are
 * bit-banged because an SPI unit cannot send the WS0010's 10 bits. */
#ifndef DC_SPI_H
#define DC_SPI_H

#include "dc_driver.h"

DC_API void dc_spi_open(struct dc_bus *bus);
DC_API void dc_spi_write(struct dc_bus *bus, bool is_data, uint8_t byte);
/* Ends a run of writes, by raising /CS. */
DC_API void dc_spi_end(struct dc_bus *bus);
#if DC_BUS_READS
DC_API void dc_spi_read(struct dc_bus *bus, bool is_data, uint8_t *bytes, uint8_t count);
#endif

#endif

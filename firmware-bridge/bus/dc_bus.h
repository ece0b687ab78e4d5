/* SPDX-License-Identifier: MIT-0 */
/* Moves bytes over any of the panels' buses. It knows nothing of what they mean. */
#ifndef DC_BUS_H
#define DC_BUS_H

#include "dc_port.h"

#ifdef __cplusplus
extern "C" {
#endif

/* The values are part of the bridge protocol. */
enum dc_bus_kind {
    DC_BUS_6800_8,
    DC_BUS_6800_4,
    DC_BUS_8080_8,
    DC_BUS_8080_4,
    DC_BUS_WS0010_SPI,
    DC_BUS_US2066_SPI,
    DC_BUS_US2066_I2C,
    DC_BUS_PCF8574,
    DC_BUS_KIND_COUNT
};

/* The bit mask of each panel line in a PCF8574's port; 0 where it is not wired. */
struct dc_backpack
{
    uint8_t rs;
    uint8_t rw;
    uint8_t e;
    uint8_t data[4];
    uint8_t steady; /* Bits that stay high, such as the backlight's. */
};

/* Zero it, fill in the first five members, then call dc_bus_open(). A program with one fixed bus
 * defines DC_KIND and the macros beside it as constants instead, and keeps only that bus's code. */
struct dc_bus
{
#ifndef DC_KIND
    void *port;
    uint8_t kind;
    uint8_t address;
    struct dc_backpack backpack;
    uint16_t pace_us; /* The panel's time after each transfer, at most DC_LONGEST_TIMER_US. */
#endif

    bool polls;      /* The busy flag stands in for the pace. */
    bool unanswered; /* An I2C byte got no acknowledge. It stays set, and stops all transfers. */
    uint8_t burst;
    uint8_t latch;
};

#ifndef DC_KIND
#define DC_PORT(bus) ((bus)->port)
#define DC_KIND(bus) ((bus)->kind)
#define DC_ADDRESS(bus) ((bus)->address)
#define DC_BACKPACK(bus) ((bus)->backpack)
#define DC_PACE(bus) ((bus)->pace_us)
#define DC_MAY_POLL 1
#endif

#ifndef DC_API
#define DC_API
#endif

/* Brings the lines to rest. The panel may have been left in the middle of a transfer. */
DC_API void dc_bus_open(struct dc_bus *bus);
DC_API void dc_bus_write(struct dc_bus *bus, bool is_data, uint8_t byte);
/* One strobe with RS low. Not for the controllers' own serial buses. */
DC_API void dc_bus_write_nibble(struct dc_bus *bus, uint8_t nibble);
/* Reads the status or RAM. Dummy bytes that a controller sends first are among those returned. */
DC_API void dc_bus_read(struct dc_bus *bus, bool is_data, uint8_t *bytes, uint8_t count);
/* Tries to read the busy flag of a panel that has been started on a parallel bus, and polls from then
 * on if that works. Where R/W is tied low, the try sets a DDRAM address and does nothing else. */
DC_API void dc_bus_probe(struct dc_bus *bus);
/* Drives `lines` onto the data lines without a strobe, lets them go and reads the status. `seen` gets
 * what they read while driven, then the status. Not for the controllers' own serial buses. */
DC_API void dc_bus_sense(struct dc_bus *bus, uint8_t lines, uint8_t seen[2]);
/* Holds /RES low for a millisecond. */
DC_API void dc_bus_reset(struct dc_bus *bus);
/* Ends a run of writes, by raising /CS or with an I2C STOP. */
DC_API void dc_bus_end(struct dc_bus *bus);

#ifdef __cplusplus
}
#endif

#endif

/* SPDX-License-Identifier: MIT-0 */
/* What the drivers of all buses share. They move bytes, and know nothing of what those mean. Each write waits
 * until the panel is ready for it. */
#ifndef DC_DRIVER_H
#define DC_DRIVER_H

#include "dc_bus_config.h"
#include "dc_port.h"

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

enum dc_burst { DC_NO_BURST, DC_COMMAND_BURST, DC_DATA_BURST };

/* It starts as zeros, but for the members that a fixed bus has as constants. */
struct dc_bus
{
#if !DC_BUS_IS_FIXED
    void *port;
    uint8_t kind;
    uint8_t address;
    struct dc_backpack backpack;
    uint16_t pace_us; /* The panel's time after each transfer, at most DC_LONGEST_TIMER_US. */
#endif
#if DC_BUS_SWITCHES_LIGHT
    uint8_t flipped; /* The backlight's bit of a backpack's port, while that is dark. */
#endif
    bool polls;      /* The busy flag stands in for the pace. */
    bool unanswered; /* An I2C byte got no acknowledge. That stops all transfers until the bus is opened. */
    uint8_t burst;   /* An enum dc_burst: what the open run of writes holds. */
    uint8_t latch;   /* What a backpack's port was last sent. */
};

#define DC_IS_FOUR_BIT(bus)                                                                                  \
    (DC_KIND(bus) == DC_BUS_6800_4 || DC_KIND(bus) == DC_BUS_8080_4 || DC_KIND(bus) == DC_BUS_PCF8574)
#define DC_IS_SPI(bus) (DC_KIND(bus) == DC_BUS_WS0010_SPI || DC_KIND(bus) == DC_BUS_US2066_SPI)

/* sdcc would point out each branch that a fixed bus rules out. */
#ifdef __SDCC
#pragma disable_warning 110
#pragma disable_warning 126
#endif

/* For the STM8, sdcc 4.2 may spoil a byte that a function's last call passes in a register. This follows each
 * such call, so that it is not the last. */
#ifdef __SDCC_stm8
#define DC_NO_TAIL_CALL() __asm__("")
#else
#define DC_NO_TAIL_CALL() (void)0
#endif

#endif

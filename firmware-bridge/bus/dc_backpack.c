/* SPDX-License-Identifier: MIT-0 */
/* A 4-bit 6800 bus on the port of a PCF8574. */
#include "dc_drivers.h"

static void set_port(struct dc_bus *bus, uint8_t bits)
{
    if (bus->burst == DC_NO_BURST)
        dc_i2c_begin(bus, false);
    dc_i2c_send(bus, bits);
    bus->latch = bits;
}

static uint8_t get_port(struct dc_bus *bus)
{
    dc_i2c_begin(bus, true);
    const uint8_t bits = dc_i2c_receive(bus, true);
    dc_i2c_end(bus);
    return bits;
}

/* With no loop, a fixed map becomes constants and takes no RAM. */
static uint8_t port_bits(const struct dc_bus *bus, bool is_data, uint8_t lines)
{
    (void)bus;
    return (uint8_t)(DC_BACKPACK(bus).steady | (is_data ? DC_BACKPACK(bus).rs : 0) |
                     (lines & 0x10 ? DC_BACKPACK(bus).data[0] : 0) |
                     (lines & 0x20 ? DC_BACKPACK(bus).data[1] : 0) |
                     (lines & 0x40 ? DC_BACKPACK(bus).data[2] : 0) |
                     (lines & 0x80 ? DC_BACKPACK(bus).data[3] : 0));
}

/* E may have been left high, as it is at power-up. It falls while every other line holds still. */
DC_API void dc_backpack_open(struct dc_bus *bus)
{
    uint8_t bits = get_port(bus);
    if (bits & DC_BACKPACK(bus).rw)
        bits |= port_bits(bus, false, 0xF0);
    set_port(bus, (uint8_t)(bits & ~DC_BACKPACK(bus).e));
    dc_i2c_end(bus);
}

/* RS and R/W must settle before E rises; data only before it falls. */
static void raise_strobe(struct dc_bus *bus, uint8_t bits)
{
    if ((bits ^ bus->latch) & (DC_BACKPACK(bus).rs | DC_BACKPACK(bus).rw))
        set_port(bus, bits);
    set_port(bus, bits | DC_BACKPACK(bus).e);
}

DC_API void dc_backpack_strobe(struct dc_bus *bus, bool is_data, uint8_t lines)
{
    const uint8_t bits = port_bits(bus, is_data, lines);
    raise_strobe(bus, bits);
    set_port(bus, bits);
}

static uint8_t get_lines(struct dc_bus *bus)
{
    const uint8_t port = get_port(bus);
    uint8_t lines = 0;
    for (uint8_t i = 0; i < 4; ++i) {
        if (port & DC_BACKPACK(bus).data[i])
            lines = (uint8_t)(lines | 0x10 << i);
    }
    return lines;
}

DC_API uint8_t dc_backpack_echo(struct dc_bus *bus, uint8_t lines)
{
    set_port(bus, port_bits(bus, false, lines));
    return get_lines(bus);
}

static uint8_t read_nibble(struct dc_bus *bus, bool is_data)
{
    const uint8_t bits = port_bits(bus, is_data, 0xF0) | DC_BACKPACK(bus).rw;
    raise_strobe(bus, bits);
    const uint8_t lines = get_lines(bus);
    set_port(bus, bits);
    return lines;
}

DC_API uint8_t dc_backpack_read(struct dc_bus *bus, bool is_data)
{
    const uint8_t high = read_nibble(bus, is_data);
    return (uint8_t)(high | read_nibble(bus, is_data) >> 4);
}

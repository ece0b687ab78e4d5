/* SPDX-License-Identifier: MIT-0 */
#include "dc_backpack.h"

#if DC_BUILDS_DRIVERS

#if DC_BUS_SWITCHES_LIGHT
#define DC_STEADY_BITS(bus) (DC_BACKPACK(bus).steady ^ (bus)->flipped)
#else
#define DC_STEADY_BITS(bus) DC_BACKPACK(bus).steady
#endif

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
    uint8_t bits = DC_STEADY_BITS(bus);
    if (is_data)
        bits |= DC_BACKPACK(bus).rs;
    if (lines & 0x10)
        bits |= DC_BACKPACK(bus).data[0];
    if (lines & 0x20)
        bits |= DC_BACKPACK(bus).data[1];
    if (lines & 0x40)
        bits |= DC_BACKPACK(bus).data[2];
    if (lines & 0x80)
        bits |= DC_BACKPACK(bus).data[3];
    return bits;
}

/* E may have been left high, as it is at power-up. It falls while every other line holds still. The
 * backlight's transistor can pull its line low, so what that reads says nothing. */
DC_API void dc_backpack_open(struct dc_bus *bus)
{
    dc_i2c_open(bus);
    uint8_t bits = (uint8_t)(get_port(bus) | DC_STEADY_BITS(bus));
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
    DC_NO_TAIL_CALL();
}

static void strobe_port(struct dc_bus *bus, bool is_data, uint8_t lines)
{
    const uint8_t bits = port_bits(bus, is_data, lines);
    raise_strobe(bus, bits);
    set_port(bus, bits);
    DC_NO_TAIL_CALL();
}

DC_API void dc_backpack_write(struct dc_bus *bus, bool is_data, uint8_t byte)
{
    dc_port_await_timer(DC_PORT(bus));
    strobe_port(bus, is_data, byte);
    strobe_port(bus, is_data, (uint8_t)(byte << 4));
    dc_i2c_start_pace(bus);
}

DC_API void dc_backpack_write_nibble(struct dc_bus *bus, uint8_t nibble)
{
    dc_port_await_timer(DC_PORT(bus));
    strobe_port(bus, false, (uint8_t)(nibble << 4));
    dc_i2c_start_pace(bus);
}

#if DC_BUS_SWITCHES_LIGHT
DC_API void dc_backpack_light(struct dc_bus *bus, bool is_lit)
{
    bus->flipped = is_lit ? 0 : DC_BACKLIGHT_BIT;
    set_port(bus, port_bits(bus, false, 0));
    DC_NO_TAIL_CALL();
}
#endif

#if DC_BUS_READS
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
    dc_port_await_timer(DC_PORT(bus));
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
    dc_port_await_timer(DC_PORT(bus));
    const uint8_t high = read_nibble(bus, is_data);
    const uint8_t low = read_nibble(bus, is_data);
    dc_i2c_start_pace(bus);
    return (uint8_t)(high | low >> 4);
}
#endif

#endif

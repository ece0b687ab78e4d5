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

static uint8_t port_bits(const struct dc_backpack *map, bool is_data, uint8_t lines)
{
    uint8_t bits = is_data ? map->steady | map->rs : map->steady;
    for (uint8_t i = 0; i < 4; ++i) {
        if (lines & 0x10 << i)
            bits |= map->data[i];
    }
    return bits;
}

/* E may have been left high, as it is at power-up. It falls while every other line holds still. */
void dc_backpack_open(struct dc_bus *bus)
{
    uint8_t bits = get_port(bus);
    if (bits & bus->backpack.rw)
        bits |= port_bits(&bus->backpack, false, 0xF0);
    set_port(bus, (uint8_t)(bits & ~bus->backpack.e));
    dc_i2c_end(bus);
}

/* RS and R/W must settle before E rises; data only before it falls. */
static void raise_strobe(struct dc_bus *bus, uint8_t bits)
{
    if ((bits ^ bus->latch) & (bus->backpack.rs | bus->backpack.rw))
        set_port(bus, bits);
    dc_port_await_timer(bus->port);
    set_port(bus, bits | bus->backpack.e);
}

void dc_backpack_strobe(struct dc_bus *bus, bool is_data, uint8_t lines)
{
    const uint8_t bits = port_bits(&bus->backpack, is_data, lines);
    raise_strobe(bus, bits);
    set_port(bus, bits);
}

uint8_t dc_backpack_read_strobe(struct dc_bus *bus, bool is_data)
{
    const uint8_t bits = port_bits(&bus->backpack, is_data, 0xF0) | bus->backpack.rw;
    uint8_t lines = 0;
    raise_strobe(bus, bits);
    const uint8_t port = get_port(bus);
    set_port(bus, bits);
    for (uint8_t i = 0; i < 4; ++i) {
        if (port & bus->backpack.data[i])
            lines = (uint8_t)(lines | 0x10 << i);
    }
    return lines;
}

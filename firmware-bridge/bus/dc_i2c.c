/* SPDX-License-Identifier: MIT-0 */
/* A bit-banged I2C master, and the US2066's control bytes. It stays at or below 100 kHz, the most
 * that a PCF8574 takes, and never drives a line high. */
#include "dc_drivers.h"

static void set_line(struct dc_bus *bus, uint8_t line, bool high, uint8_t half_microseconds)
{
    if (high)
        dc_port_release(bus->port, line);
    else
        dc_port_drive(bus->port, line, false);
    dc_port_pause(bus->port, half_microseconds);
}

static bool clock_bit(struct dc_bus *bus, bool bit)
{
    set_line(bus, DC_SDA, bit, 9);
    set_line(bus, DC_SCL, true, 10);
    bit = dc_port_read(bus->port, DC_SDA);
    set_line(bus, DC_SCL, false, 1);
    return bit;
}

/* A device that was cut off in mid-byte holds SDA low until it has been clocked out. */
void dc_i2c_open(struct dc_bus *bus)
{
    set_line(bus, DC_SDA, true, 10);
    set_line(bus, DC_SCL, true, 10);
    for (uint8_t pulses = 0; pulses < 9 && !dc_port_read(bus->port, DC_SDA); ++pulses) {
        set_line(bus, DC_SCL, false, 10);
        set_line(bus, DC_SCL, true, 10);
    }
    bus->unanswered = !dc_port_read(bus->port, DC_SDA);
}

void dc_i2c_begin(struct dc_bus *bus, bool is_read)
{
    dc_i2c_end(bus);
    if (bus->unanswered)
        return;
    set_line(bus, DC_SDA, false, 10);
    set_line(bus, DC_SCL, false, 1);
    bus->burst = DC_COMMAND_BURST;
    dc_i2c_send(bus, (uint8_t)(bus->address << 1 | is_read));
}

void dc_i2c_send(struct dc_bus *bus, uint8_t byte)
{
    if (bus->unanswered)
        return;
    for (uint8_t count = 8; count > 0; --count, byte = (uint8_t)(byte << 1))
        clock_bit(bus, (byte & 0x80) != 0);
    bus->unanswered = clock_bit(bus, true);
}

uint8_t dc_i2c_receive(struct dc_bus *bus, bool is_last)
{
    uint8_t byte = 0;
    if (bus->unanswered)
        return byte;
    for (uint8_t count = 8; count > 0; --count)
        byte = (uint8_t)(byte << 1 | clock_bit(bus, true));
    clock_bit(bus, is_last);
    return byte;
}

void dc_i2c_end(struct dc_bus *bus)
{
    if (bus->burst == DC_NO_BURST)
        return;
    set_line(bus, DC_SDA, false, 9);
    set_line(bus, DC_SCL, true, 10);
    set_line(bus, DC_SDA, true, 10);
    bus->burst = DC_NO_BURST;
}

static void select_register(struct dc_bus *bus, bool is_data)
{
    const uint8_t burst = is_data ? DC_DATA_BURST : DC_COMMAND_BURST;
    dc_port_await_timer(bus->port);
    if (bus->burst == burst || bus->unanswered)
        return;
    dc_i2c_begin(bus, false);
    dc_i2c_send(bus, is_data ? 0x40 : 0x00);
    bus->burst = burst;
}

void dc_us2066_i2c_write(struct dc_bus *bus, bool is_data, uint8_t byte)
{
    select_register(bus, is_data);
    dc_i2c_send(bus, byte);
}

void dc_us2066_i2c_read(struct dc_bus *bus, bool is_data, uint8_t *bytes, uint8_t count)
{
    select_register(bus, is_data);
    dc_i2c_begin(bus, true);
    for (uint8_t i = 0; i < count; ++i) {
        dc_port_await_timer(bus->port);
        bytes[i] = dc_i2c_receive(bus, i + 1 == count);
        dc_port_start_timer(bus->port, bus->pace_us);
    }
}

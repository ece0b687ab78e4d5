/* SPDX-License-Identifier: MIT-0 */
/* A bit-banged I2C master, and the US2066's control bytes. It stays at or below 100 kHz, the most
 * that a PCF8574 takes, and never drives a line high. */
#include "dc_drivers.h"

static void set_i2c_line(struct dc_bus *bus, uint8_t line, bool high, uint8_t half_microseconds)
{
    if (high)
        dc_port_release(DC_PORT(bus), line);
    else
        dc_port_drive(DC_PORT(bus), line, false);
    dc_port_pause(DC_PORT(bus), half_microseconds);
}

static bool i2c_bit(struct dc_bus *bus, bool bit)
{
    set_i2c_line(bus, DC_SDA, bit, 9);
    set_i2c_line(bus, DC_SCL, true, 10);
    bit = bit && dc_port_read(DC_PORT(bus), DC_SDA);
    set_i2c_line(bus, DC_SCL, false, 1);
    return bit;
}

/* A device that was cut off in mid-byte holds SDA low until it has been clocked out. */
DC_API void dc_i2c_open(struct dc_bus *bus)
{
    set_i2c_line(bus, DC_SDA, true, 10);
    set_i2c_line(bus, DC_SCL, true, 10);
    for (uint8_t pulses = 0; pulses < 9 && !dc_port_read(DC_PORT(bus), DC_SDA); ++pulses) {
        set_i2c_line(bus, DC_SCL, false, 10);
        set_i2c_line(bus, DC_SCL, true, 10);
    }
    bus->unanswered = !dc_port_read(DC_PORT(bus), DC_SDA);
}

DC_API void dc_i2c_begin(struct dc_bus *bus, bool is_read)
{
    dc_i2c_end(bus);
    if (bus->unanswered)
        return;
    set_i2c_line(bus, DC_SDA, false, 10);
    set_i2c_line(bus, DC_SCL, false, 1);
    bus->burst = DC_COMMAND_BURST;
    dc_i2c_send(bus, (uint8_t)(DC_ADDRESS(bus) << 1 | is_read));
}

DC_API void dc_i2c_send(struct dc_bus *bus, uint8_t byte)
{
    if (bus->unanswered)
        return;
    for (uint8_t count = 8; count > 0; --count, byte = (uint8_t)(byte << 1))
        i2c_bit(bus, (byte & 0x80) != 0);
    bus->unanswered = i2c_bit(bus, true);
}

DC_API uint8_t dc_i2c_receive(struct dc_bus *bus, bool is_last)
{
    uint8_t byte = 0;
    if (bus->unanswered)
        return byte;
    for (uint8_t count = 8; count > 0; --count)
        byte = (uint8_t)(byte << 1 | i2c_bit(bus, true));
    i2c_bit(bus, is_last);
    return byte;
}

DC_API void dc_i2c_end(struct dc_bus *bus)
{
    if (bus->burst == DC_NO_BURST)
        return;
    set_i2c_line(bus, DC_SDA, false, 9);
    set_i2c_line(bus, DC_SCL, true, 10);
    set_i2c_line(bus, DC_SDA, true, 10);
    bus->burst = DC_NO_BURST;
}

static void select_register(struct dc_bus *bus, bool is_data)
{
    const uint8_t burst = is_data ? DC_DATA_BURST : DC_COMMAND_BURST;
    if (bus->burst == burst || bus->unanswered)
        return;
    dc_i2c_begin(bus, false);
    dc_i2c_send(bus, is_data ? 0x40 : 0x00);
    bus->burst = burst;
}

DC_API void dc_us2066_i2c_write(struct dc_bus *bus, bool is_data, uint8_t byte)
{
    select_register(bus, is_data);
    dc_i2c_send(bus, byte);
}

DC_API void dc_us2066_i2c_read(struct dc_bus *bus, bool is_data, uint8_t *bytes, uint8_t count)
{
    dc_port_await_timer(DC_PORT(bus));
    select_register(bus, is_data);
    dc_i2c_begin(bus, true);
    for (uint8_t i = 0; i < count; ++i) {
        dc_port_await_timer(DC_PORT(bus));
        bytes[i] = dc_i2c_receive(bus, i + 1 == count);
        dc_port_start_timer(DC_PORT(bus), DC_PACE(bus));
    }
}

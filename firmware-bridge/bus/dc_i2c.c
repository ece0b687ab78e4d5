/* SPDX-License-Identifier: MIT-0 */
#include "dc_i2c.h"

#if DC_BUILDS_DRIVERS

#define DC_I2C_BYTE_US 90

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
    DC_NO_TAIL_CALL();
}

DC_API void dc_i2c_send(struct dc_bus *bus, uint8_t byte)
{
    if (bus->unanswered)
        return;
    for (uint8_t count = 8; count > 0; --count, byte = (uint8_t)(byte << 1))
        i2c_bit(bus, (byte & 0x80) != 0);
    bus->unanswered = i2c_bit(bus, true);
}

#if DC_I2C_RECEIVES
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
#endif

DC_API void dc_i2c_end(struct dc_bus *bus)
{
    if (bus->burst == DC_NO_BURST)
        return;
    set_i2c_line(bus, DC_SDA, false, 9);
    set_i2c_line(bus, DC_SCL, true, 10);
    set_i2c_line(bus, DC_SDA, true, 10);
    bus->burst = DC_NO_BURST;
}

DC_API void dc_i2c_start_pace(struct dc_bus *bus)
{
    if (DC_PACE(bus) > DC_I2C_BYTE_US)
        dc_port_start_timer(DC_PORT(bus), DC_PACE(bus));
}

#endif

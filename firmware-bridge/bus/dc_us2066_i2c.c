/* SPDX-License-Identifier: MIT-0 */
#include "dc_us2066_i2c.h"

#if DC_BUILDS_DRIVERS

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
    dc_port_await_timer(DC_PORT(bus));
    select_register(bus, is_data);
    dc_i2c_send(bus, byte);
    dc_i2c_start_pace(bus);
}

#if DC_BUS_READS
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
#endif

#endif

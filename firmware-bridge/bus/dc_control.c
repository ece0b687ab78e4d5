/* SPDX-License-Identifier: MIT-0 */
#include "dc_control.h"

#if DC_BUILDS_DRIVERS

DC_API void dc_control_open(struct dc_bus *bus)
{
    dc_port_drive(DC_PORT(bus), DC_RES, true);
    dc_port_drive(DC_PORT(bus), DC_CS, true);
}

#if DC_BUS_HAS_RESET
DC_API void dc_control_reset(struct dc_bus *bus)
{
    dc_port_await_timer(DC_PORT(bus));
    dc_port_drive(DC_PORT(bus), DC_RES, false);
    for (uint8_t tenths = 0; tenths < 10; ++tenths)
        dc_port_pause(DC_PORT(bus), 201);
    dc_port_drive(DC_PORT(bus), DC_RES, true);
    dc_port_start_timer(DC_PORT(bus), DC_PACE(bus));
}
#endif

#endif

/* SPDX-License-Identifier: MIT-0 */
/* The drivers as the bridge builds them: each on its own, with all that it can do, for a bus that is chosen
 * at run time. An export has a file of this name in which everything is a constant. */
#ifndef DC_BUS_CONFIG_H
#define DC_BUS_CONFIG_H

#define DC_BUILDS_DRIVERS 1
#define DC_API

#define DC_BUS_IS_FIXED 0
#define DC_BUS_READS 1
#define DC_BUS_HAS_NIBBLES 1
#define DC_BUS_HAS_RESET 1
#define DC_BUS_SWITCHES_LIGHT 0 /* The host configures the bus anew for that. */
#define DC_MAY_POLL 1

#define DC_PORT(bus) ((bus)->port)
#define DC_KIND(bus) ((bus)->kind)
#define DC_ADDRESS(bus) ((bus)->address)
#define DC_BACKPACK(bus) ((bus)->backpack)
#define DC_PACE(bus) ((bus)->pace_us)

#endif

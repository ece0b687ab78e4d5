/* SPDX-License-Identifier: MIT-0 */
/* The lines /RES and /CS, which a panel may have on any bus. */
#ifndef DC_CONTROL_H
#define DC_CONTROL_H

#include "dc_driver.h"

/* Lets the panel run, and deselects it. */
DC_API void dc_control_open(struct dc_bus *bus);
#if DC_BUS_HAS_RESET
/* Holds /RES low for a millisecond. No run of writes may be open. */
DC_API void dc_control_reset(struct dc_bus *bus);
#endif

#endif

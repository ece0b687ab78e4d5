/* SPDX-License-Identifier: MIT-0 */
/* The screens that are open, one above the other. */
#ifndef DC_SCREENS_H
#define DC_SCREENS_H

#include "dc_machine.h"

DC_BEGIN_C

#if DC_HAS_PLAYER
DC_API const struct dc_screen *dc_current_screen(const struct dc_machine *machine);
/* `move` is DC_GO or DC_OPEN_ABOVE. Either returns to a screen that is open already. */
DC_API void dc_show(struct dc_machine *machine, dc_index screen, uint8_t move);
DC_API void dc_restart_screen_clocks(struct dc_machine *machine);
#endif

#if DC_HAS_STACK
DC_API void dc_go_back(struct dc_machine *machine);
#else
#define dc_go_back(machine) (void)0
#endif

#if DC_HAS_ALERTS
DC_API void dc_review_alerts(struct dc_machine *machine);
/* Whether a screen is open whose condition holds. */
DC_API bool dc_is_alert_open(const struct dc_machine *machine);
#else
#define dc_is_alert_open(machine) false
#endif

DC_END_C

#endif

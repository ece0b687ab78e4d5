/* SPDX-License-Identifier: MIT-0 */
/* Actions, and the handlers that tie them to events. Each function says whether it had a use for its event.
 */
#ifndef DC_ACTIONS_H
#define DC_ACTIONS_H

#include "dc_machine.h"

DC_BEGIN_C

#if DC_HAS_ACTIONS
/* `action` links to it. Takes the first act whose condition holds. */
DC_API bool dc_run_action(struct dc_machine *machine, const uint8_t *action);
#else
#define dc_run_action(machine, action) false
#endif

#if DC_HAS_HANDLERS
DC_API bool dc_screen_takes(struct dc_machine *machine, uint8_t event);
DC_API bool dc_design_takes(struct dc_machine *machine, uint8_t event);
#else
#define dc_screen_takes(machine, event) false
#define dc_design_takes(machine, event) false
#endif

DC_END_C

#endif

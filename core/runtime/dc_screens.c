/* SPDX-License-Identifier: MIT-0 */
#include "dc_screens.h"

#include "dc_edit.h"
#include "dc_values.h"

#if DC_HAS_PLAYER

#define DC_NOT_OPEN 0xFF
/* No screen is open twice. */
#define DC_CAN_RUN_OUT_OF_ROOM (DC_SCREENS > DC_MOST_OPEN)

DC_API DC_SHARED const struct dc_screen *dc_current_screen(const struct dc_machine *machine)
{
    return DC_ROOT(struct dc_screen, DC_DESIGN(machine), screens) + machine->open[0].screen;
}

DC_API void dc_restart_screen_clocks(struct dc_machine *machine)
{
    (void)machine;
#if DC_HAS_TIMEOUTS
    dc_restart_clock(&machine->dwell_clock);
#endif
#if DC_HAS_MOTION
    dc_restart_clock(&machine->screen_clock);
#endif
#if DC_HAS_ROW_SCROLL
    dc_restart_clock(&machine->selection_clock);
#endif
#if DC_HAS_TEXT_MARQUEES
    for (dc_index text = DC_TEXT_CLOCK_COUNT(DC_DESIGN(machine)); text > 0; --text)
        dc_restart_clock(&machine->text_clocks[text - 1]);
#endif
}

static void dc_enter_screen(struct dc_machine *machine)
{
    dc_cancel_edit(machine);
    dc_restart_screen_clocks(machine);
    machine->is_stale = true;
}

static void dc_replace_screen(struct dc_machine *machine, dc_index screen)
{
    machine->open[0].screen = screen;
#if DC_HAS_MENUS
    machine->open[0].selection = 0;
#endif
}

#if DC_HAS_STACK

/* How many screens are above it, or DC_NOT_OPEN. */
static uint8_t dc_depth_of(const struct dc_machine *machine, dc_index screen)
{
    for (uint8_t depth = 0; depth <= machine->screens_beneath; ++depth) {
        if (machine->open[depth].screen == screen)
            return depth;
    }
    return DC_NOT_OPEN;
}

/* Not the only one. */
static DC_SHARED void dc_close_screen(struct dc_machine *machine, uint8_t depth)
{
    struct dc_open_screen *open = machine->open + depth;
    for (; depth < machine->screens_beneath; ++depth, ++open)
        open[0] = open[1];
    --machine->screens_beneath;
}

/* Where there is no room, the screen above the lowest is forgotten, so that the way back still ends there. */
static void dc_push_screen(struct dc_machine *machine)
{
    if (DC_CAN_RUN_OUT_OF_ROOM && machine->screens_beneath == DC_MOST_OPEN - 1)
        dc_close_screen(machine, DC_MOST_OPEN - 2);
    ++machine->screens_beneath;
    for (struct dc_open_screen *open = machine->open + machine->screens_beneath; open != machine->open;
         --open)
        open[0] = open[-1];
}

DC_API void dc_show(struct dc_machine *machine, dc_index screen, uint8_t move)
{
    if (dc_depth_of(machine, screen) == DC_NOT_OPEN) {
        if (move == DC_OPEN_ABOVE)
            dc_push_screen(machine);
        dc_replace_screen(machine, screen);
    }
    while (machine->open[0].screen != screen)
        dc_close_screen(machine, 0);
    dc_enter_screen(machine);
}

DC_API void dc_go_back(struct dc_machine *machine)
{
    if (machine->screens_beneath > 0)
        dc_show(machine, machine->open[1].screen, DC_GO);
}

#else

DC_API void dc_show(struct dc_machine *machine, dc_index screen, uint8_t move)
{
    (void)move;
    if (machine->open[0].screen != screen)
        dc_replace_screen(machine, screen);
    dc_enter_screen(machine);
}

#endif

#if DC_HAS_ALERTS

/* One with nothing beneath it gives way to the first screen. */
static void dc_close_alert(struct dc_machine *machine, dc_index screen)
{
    const uint8_t depth = dc_depth_of(machine, screen);
    if (depth == DC_NOT_OPEN)
        return;
    if (depth > 0)
        dc_close_screen(machine, depth);
    else
        dc_show(machine, machine->screens_beneath > 0 ? machine->open[1].screen : 0, DC_GO);
}

DC_API void dc_review_alerts(struct dc_machine *machine)
{
    const struct dc_alert *alert = DC_ROOT(struct dc_alert, DC_DESIGN(machine), alerts);
    const dc_index count = DC_ALERT_COUNT(DC_DESIGN(machine));
    for (dc_index index = 0; index < count; ++index, ++alert) {
        const bool holds = dc_holds(machine, alert->when, DC_AS_STORED);
        if (holds == dc_bit_is_set(machine->alerted, index))
            continue;
        dc_set_bit(machine->alerted, index, holds);
        if (holds) {
            dc_show(machine, dc_read_id(alert->screen), DC_OPEN_ABOVE);
            dc_wake(machine);
        } else {
            dc_close_alert(machine, dc_read_id(alert->screen));
        }
    }
}

DC_API bool dc_is_alert_open(const struct dc_machine *machine)
{
    const struct dc_alert *alert = DC_ROOT(struct dc_alert, DC_DESIGN(machine), alerts);
    const dc_index count = DC_ALERT_COUNT(DC_DESIGN(machine));
    for (dc_index index = 0; index < count; ++index, ++alert) {
        if (dc_bit_is_set(machine->alerted, index) &&
            dc_depth_of(machine, dc_read_id(alert->screen)) != DC_NOT_OPEN)
            return true;
    }
    return false;
}

#endif

#endif

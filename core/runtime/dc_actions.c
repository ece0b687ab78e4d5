/* SPDX-License-Identifier: MIT-0 */
#include "dc_actions.h"

#include "dc_edit.h"
#include "dc_screens.h"
#include "dc_values.h"

#if DC_HAS_ASSIGNMENTS

#if DC_HAS_SETTINGS || DC_HAS_TEXTS
/* `bytes` are in the program, in the form that the variable holds. */
static void dc_assign_bytes(struct dc_machine *machine, dc_index variable, const uint8_t *bytes)
{
    uint8_t *value = dc_value_of(machine, variable, DC_AS_STORED);
    bool differs = false;
    for (uint16_t left = dc_read_word(dc_variable_of(machine, variable)->size); left > 0; --left) {
        const uint8_t byte = DC_READ_FLASH(bytes++);
        if (*value != byte)
            differs = true;
        *value++ = byte;
    }
    if (differs)
        dc_note_change(machine, variable, DC_BY_USER);
}
#endif

#if DC_HAS_SETTINGS
static void dc_reset_settings(struct dc_machine *machine)
{
    const struct dc_settings *settings = DC_ROOT(struct dc_settings, DC_DESIGN(machine), settings);
    const struct dc_setting *setting = DC_AFTER(struct dc_setting, settings);
    const uint8_t *samples = DC_ROOT(uint8_t, DC_DESIGN(machine), samples);
    dc_cancel_edit(machine);
    for (dc_index left = dc_read_id(settings->count); left > 0; --left, ++setting) {
        const dc_index variable = dc_read_id(setting->variable);
        dc_assign_bytes(machine, variable,
                        samples + dc_read_offset(dc_variable_of(machine, variable)->place));
    }
}
#endif

static void dc_assign(struct dc_machine *machine, const struct dc_assignment *assignment)
{
    const dc_index variable = dc_read_id(assignment->variable);
    dc_bound number = dc_read_constant(assignment->number);
    switch (dc_read_byte(assignment->kind)) {
#if DC_HAS_SETTINGS
    case DC_RESET_SETTINGS:
        dc_reset_settings(machine);
        return;
#endif
#if DC_HAS_TEXTS
    case DC_SET_TEXT:
        dc_assign_bytes(machine, variable, dc_follow(DC_DESIGN(machine), assignment->text));
        return;
#endif
    case DC_ADD:
        number = dc_add_by_rules(machine, variable, dc_number_of(machine, variable, DC_AS_STORED), number);
        break;
    default:
        break;
    }
    dc_set_number(machine, variable, number, DC_BY_USER);
}

#endif

#if DC_HAS_ACTIONS

static void dc_perform(struct dc_machine *machine, const struct dc_act *act)
{
#if DC_HAS_ASSIGNMENTS
    const struct dc_assignment *assignment = DC_FOLLOW(dc_assignment, DC_DESIGN(machine), act->assignments);
    for (; assignment && dc_read_byte(assignment->kind) != DC_NO_ASSIGNMENT; ++assignment)
        dc_assign(machine, assignment);
#endif
#if DC_HAS_CALLS
    const dc_index call = dc_read_id(act->call);
    if (call != DC_NONE && machine->call_count < DC_MOST_CALLS)
        machine->calls[machine->call_count++] = call;
#endif
    const uint8_t move = dc_read_byte(act->move);
    if (move == DC_GO_BACK)
        dc_go_back(machine);
    else if (move != DC_STAY)
        dc_show(machine, dc_read_id(act->screen), move);
}

DC_API bool dc_run_action(struct dc_machine *machine, const uint8_t *action)
{
    for (const struct dc_act *act = DC_FOLLOW(dc_act, DC_DESIGN(machine), action); act; ++act) {
        if (dc_holds(machine, act->when, DC_AS_STORED)) {
            dc_perform(machine, act);
            return true;
        }
        if (dc_read_byte(act->is_last))
            break;
    }
    return false;
}

#endif

#if DC_HAS_HANDLERS

static bool dc_handlers_take(struct dc_machine *machine, const uint8_t *handlers, uint8_t event)
{
    const struct dc_handler *handler = DC_FOLLOW(dc_handler, DC_DESIGN(machine), handlers);
    for (; handler && dc_read_byte(handler->event) != DC_NO_EVENT; ++handler) {
        if (dc_read_byte(handler->event) == event)
            return dc_run_action(machine, handler->action);
    }
    return false;
}

DC_API bool dc_screen_takes(struct dc_machine *machine, uint8_t event)
{
    return dc_handlers_take(machine, dc_current_screen(machine)->handlers, event);
}

DC_API bool dc_design_takes(struct dc_machine *machine, uint8_t event)
{
    return dc_handlers_take(machine, DC_DESIGN(machine)->handlers, event);
}

#endif

#if DC_HAS_PLAYER
DC_API dc_index dc_take_call(struct dc_machine *machine)
{
    dc_index call = DC_NONE;
    (void)machine;
#if DC_HAS_CALLS
    if (machine->call_count > 0) {
        call = machine->calls[0];
        --machine->call_count;
        for (uint8_t index = 0; index < machine->call_count; ++index)
            machine->calls[index] = machine->calls[index + 1];
    }
#endif
    return call;
}
#endif

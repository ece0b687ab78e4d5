/* SPDX-License-Identifier: MIT-0 */
#include "dc_values.h"

#include "dc_edit.h"

#if DC_HAS_VARIABLES

static DC_SHARED uint8_t dc_bit_mask(dc_index index)
{
    return (uint8_t)(1U << index % 8);
}

DC_API bool dc_bit_is_set(const uint8_t *bits, dc_index index)
{
    return (bits[index / 8] & dc_bit_mask(index)) != 0;
}

DC_API void dc_set_bit(uint8_t *bits, dc_index index, bool is_set)
{
    if (is_set)
        bits[index / 8] |= dc_bit_mask(index);
    else
        bits[index / 8] &= (uint8_t)~dc_bit_mask(index);
}

DC_API void dc_load_samples(struct dc_machine *machine)
{
    const uint8_t *samples = DC_ROOT(uint8_t, DC_DESIGN(machine), samples);
    const dc_offset size = DC_SAMPLES_SIZE(DC_DESIGN(machine));
    for (dc_offset at = 0; at < size; ++at)
        machine->values[at] = DC_READ_FLASH(samples + at);
}

DC_API DC_SHARED const struct dc_variable *dc_variable_of(const struct dc_machine *machine, dc_index variable)
{
    return DC_ROOT(struct dc_variable, DC_DESIGN(machine), variables) + variable;
}

DC_API const uint8_t *dc_rules_of(const struct dc_machine *machine, dc_index variable)
{
    return dc_follow(DC_DESIGN(machine), dc_variable_of(machine, variable)->rules);
}

DC_API uint8_t *dc_value_of(struct dc_machine *machine, dc_index variable, uint8_t reading)
{
    if (reading == DC_AS_SHOWN) {
        dc_set_bit(machine->watched, variable, true);
#if DC_HAS_EDITS
        if (variable == machine->edited && !dc_is_edit_live(machine))
            return machine->values + DC_SAMPLES_SIZE(DC_DESIGN(machine));
#endif
    }
    return machine->values + dc_read_offset(dc_variable_of(machine, variable)->place);
}

DC_API int32_t dc_number_of(struct dc_machine *machine, dc_index variable, uint8_t reading)
{
    const uint8_t *value = dc_value_of(machine, variable, reading);
    uint32_t number = 0;
    for (uint8_t left = (uint8_t)dc_read_word(dc_variable_of(machine, variable)->size); left > 0; --left)
        number = number << 8 | value[left - 1];
    return (int32_t)number;
}

DC_API bool dc_write_number(const struct dc_machine *machine, dc_index variable, uint8_t *value,
                            int32_t number)
{
    uint32_t rest = (uint32_t)number;
    bool differs = false;
    for (uint8_t left = (uint8_t)dc_read_word(dc_variable_of(machine, variable)->size); left > 0; --left) {
        if (*value != (uint8_t)rest)
            differs = true;
        *value++ = (uint8_t)rest;
        rest >>= 8;
    }
    return differs;
}

DC_API void dc_set_number(struct dc_machine *machine, dc_index variable, int32_t number, uint8_t changer)
{
    if (dc_write_number(machine, variable, dc_value_of(machine, variable, DC_AS_STORED), number))
        dc_note_change(machine, variable, changer);
}

#if DC_HAS_TEXT_MARQUEES
static void dc_restart_marquee(struct dc_machine *machine, dc_index variable)
{
    if (dc_read_byte(dc_variable_of(machine, variable)->type) != DC_TEXT_TYPE)
        return;
    const struct dc_text_rules *rules = (const struct dc_text_rules *)dc_rules_of(machine, variable);
    if (dc_read_id(rules->clock) == DC_NONE)
        return;
    struct dc_clock *clock = &machine->text_clocks[dc_read_id(rules->clock)];
    dc_restart_clock(clock);
    if (DC_HAS_SMOOTH && dc_read_word(rules->shared_step_ms) != 0) {
        clock->ms = dc_time_in_round(&machine->screen_clock, dc_read_word(rules->shared_step_ms));
        clock->is_running = machine->screen_clock.is_running;
    }
}
#endif

DC_API void dc_announce_change(struct dc_machine *machine, dc_index variable, uint8_t changer)
{
    (void)changer;
    dc_ask_for_review(machine);
    if (dc_bit_is_set(machine->watched, variable))
        machine->is_stale = true;
#if DC_HAS_CHANGES
    if (changer == DC_BY_USER)
        dc_set_bit(machine->changed, variable, true);
#endif
#if DC_HAS_TEXT_MARQUEES
    dc_restart_marquee(machine, variable);
#endif
}

DC_API void dc_note_change(struct dc_machine *machine, dc_index variable, uint8_t changer)
{
#if DC_HAS_LIVE_EDITS
    if (variable == machine->edited && dc_is_edit_live(machine))
        dc_rebase_edit(machine);
#endif
    dc_announce_change(machine, variable, changer);
}

DC_API void dc_unwatch_all(struct dc_machine *machine)
{
    for (dc_index left = (dc_index)DC_BYTES_FOR_BITS(DC_VARIABLE_COUNT(DC_DESIGN(machine))); left > 0; --left)
        machine->watched[left - 1] = 0;
}

#endif

#if DC_HAS_PLAYER
DC_API dc_index dc_take_change(struct dc_machine *machine)
{
    (void)machine;
#if DC_HAS_CHANGES
    const dc_index count = DC_VARIABLE_COUNT(DC_DESIGN(machine));
    for (dc_index variable = 0; variable < count; ++variable) {
        if (dc_bit_is_set(machine->changed, variable)) {
            dc_set_bit(machine->changed, variable, false);
            return variable;
        }
    }
#endif
    return DC_NONE;
}
#endif

#if DC_HAS_EDITS || DC_HAS_ASSIGNMENTS || DC_HAS_SETTINGS

/* The distances are unsigned, since a range may be wider than the highest number. */
DC_API dc_bound dc_add_within(int32_t number, dc_bound amount, dc_bound min, dc_bound max, bool wraps)
{
    const dc_bound start = number < min ? min : number > max ? max : (dc_bound)number;
    if (amount >= 0 && (dc_distance)amount > (dc_distance)((dc_distance)max - (dc_distance)start))
        return wraps ? min : max;
    if (amount < 0 &&
        (dc_distance)(0U - (dc_distance)amount) > (dc_distance)((dc_distance)start - (dc_distance)min))
        return wraps ? max : min;
    return (dc_bound)(start + amount);
}

DC_API dc_bound dc_add_by_rules(const struct dc_machine *machine, dc_index variable, int32_t number,
                                dc_bound amount)
{
    const struct dc_range *range = (const struct dc_range *)dc_rules_of(machine, variable);
    const bool wraps = (dc_read_byte(dc_variable_of(machine, variable)->flags) & DC_WRAPS) != 0;
    return dc_add_within(number, amount, dc_read_constant(range->min), dc_read_constant(range->max), wraps);
}

#endif

#if DC_HAS_CONDITIONS
DC_API bool dc_holds(struct dc_machine *machine, const uint8_t *when, uint8_t reading)
{
    for (const struct dc_term *term = DC_FOLLOW(dc_term, DC_DESIGN(machine), when); term; ++term) {
        const uint8_t flags = dc_read_byte(term->flags);
        const int32_t number = dc_number_of(machine, dc_read_id(term->variable), reading);
        if (flags & DC_HAS_MIN && number < dc_read_constant(term->min))
            return false;
        if (flags & DC_HAS_MAX && number > dc_read_constant(term->max))
            return false;
        if (flags & DC_IS_LAST_TERM)
            break;
    }
    return true;
}
#endif

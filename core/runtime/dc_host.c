/* SPDX-License-Identifier: MIT-0 */
#include "dc_host.h"

#include "dc_screens.h"

static size_t clocks_size(const struct dc_design *design)
{
    return dc_read_id(design->text_clock_count) * sizeof(struct dc_clock);
}

size_t dc_memory_size(const uint8_t *program)
{
    const struct dc_design *design = (const struct dc_design *)program;
    return clocks_size(design) + 2 * DC_BYTES_FOR_BITS(dc_read_id(design->variable_count)) +
           DC_BYTES_FOR_BITS(dc_read_id(design->alert_count)) + dc_read_offset(design->samples_size) +
           dc_read_offset(design->spare_size);
}

void dc_give_program(struct dc_machine *machine, const uint8_t *program, void *memory)
{
    const struct dc_design *design = (const struct dc_design *)program;
    const size_t variable_bits = DC_BYTES_FOR_BITS(dc_read_id(design->variable_count));
    machine->design = design;
    machine->text_clocks = (struct dc_clock *)memory;
    machine->watched = (uint8_t *)memory + clocks_size(design);
    machine->changed = machine->watched + variable_bits;
    machine->alerted = machine->changed + variable_bits;
    machine->values = machine->alerted + DC_BYTES_FOR_BITS(dc_read_id(design->alert_count));
}

static uint16_t sooner(uint16_t soonest, const struct dc_clock *clock, const uint8_t *limit)
{
    const uint32_t limit_ms = dc_read_long(limit);
    if (limit_ms == 0 || dc_has_reached(clock, limit_ms) || limit_ms - clock->ms > soonest)
        return soonest;
    return (uint16_t)(limit_ms - clock->ms);
}

uint16_t dc_time_to_next_rule(struct dc_machine *machine)
{
    const struct dc_idle *idle = DC_FOLLOW(dc_idle, machine->design, machine->design->idle);
    uint16_t soonest = sooner(UINT16_MAX, &machine->dwell_clock, dc_current_screen(machine)->dwell_ms);
    soonest = sooner(soonest, &machine->idle_clock, idle->action_ms);
    soonest = sooner(soonest, &machine->light_clock, idle->dim_ms);
    return sooner(soonest, &machine->light_clock, idle->blank_ms);
}

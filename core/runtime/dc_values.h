/* SPDX-License-Identifier: MIT-0 */
/* The variables: where they are, who has changed them, and conditions on them. */
#ifndef DC_VALUES_H
#define DC_VALUES_H

#include "dc_machine.h"

DC_BEGIN_C

/* What is shown includes the draft of an edit, and reading it makes the picture depend on it. */
enum dc_reading { DC_AS_STORED, DC_AS_SHOWN };
enum dc_changer { DC_BY_FIRMWARE, DC_BY_USER };

#if DC_HAS_VARIABLES

DC_API bool dc_bit_is_set(const uint8_t *bits, dc_index index);
DC_API void dc_set_bit(uint8_t *bits, dc_index index, bool is_set);

DC_API void dc_load_samples(struct dc_machine *machine);
DC_API const struct dc_variable *dc_variable_of(const struct dc_machine *machine, dc_index variable);
DC_API const uint8_t *dc_rules_of(const struct dc_machine *machine, dc_index variable);
DC_API uint8_t *dc_value_of(struct dc_machine *machine, dc_index variable, uint8_t reading);

/* Of any variable but a text. */
DC_API int32_t dc_number_of(struct dc_machine *machine, dc_index variable, uint8_t reading);
/* Puts a number into `value`, which has room for that variable. True if it was another. */
DC_API bool dc_write_number(const struct dc_machine *machine, dc_index variable, uint8_t *value,
                            int32_t number);
DC_API void dc_set_number(struct dc_machine *machine, dc_index variable, int32_t number, uint8_t changer);
/* Whatever changes a stored value calls this; an edit itself, the second. */
DC_API void dc_note_change(struct dc_machine *machine, dc_index variable, uint8_t changer);
DC_API void dc_announce_change(struct dc_machine *machine, dc_index variable, uint8_t changer);
/* Before a picture is drawn. */
DC_API void dc_unwatch_all(struct dc_machine *machine);

#else
#define dc_unwatch_all(machine) (void)0
#endif

#if DC_HAS_PLAYER
/* A variable that the user has changed since it was last given, or DC_NONE. */
DC_API dc_index dc_take_change(struct dc_machine *machine);
#endif

#if DC_HAS_EDITS || DC_HAS_ASSIGNMENTS || DC_HAS_SETTINGS
/* `number`, brought into the range, plus `amount`. Past an end it stops there, or wraps to the other. */
DC_API dc_bound dc_add_within(int32_t number, dc_bound amount, dc_bound min, dc_bound max, bool wraps);
/* The same for a variable that has a range, by its own rules. */
DC_API dc_bound dc_add_by_rules(const struct dc_machine *machine, dc_index variable, int32_t number,
                                dc_bound amount);
#endif

#if DC_HAS_CONDITIONS
/* `when` links to the condition. None always holds. */
DC_API bool dc_holds(struct dc_machine *machine, const uint8_t *when, uint8_t reading);
#else
#define dc_holds(machine, when, reading) true
#endif

DC_END_C

#endif

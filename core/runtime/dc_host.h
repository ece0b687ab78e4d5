/* SPDX-License-Identifier: MIT-0 */
/* For a host that takes its program at run time, as the studio and the browser prototype do. The program
 * must have been written in the widest form, and is trusted. */
#ifndef DC_HOST_H
#define DC_HOST_H

#include "dc_player.h"

DC_BEGIN_C

/* The bytes that the program's machine needs beside its struct. */
size_t dc_memory_size(const uint8_t *program);
/* Before the machine is started. `memory` is that many bytes, all zeros and aligned as for a uint32_t. */
void dc_give_program(struct dc_machine *machine, const uint8_t *program, void *memory);

/* How long dc_advance() may leap without coming late to a timeout or an idle rule. At least 1. */
uint16_t dc_time_to_next_rule(struct dc_machine *machine);

DC_END_C

#endif

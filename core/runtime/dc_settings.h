/* SPDX-License-Identifier: MIT-0 */
/* The kept variables as bytes, for an EEPROM.
 *
 * The bytes are DC_SAVE_FORMAT, their own number as a word, an entry for each variable, and the CRC-32 of all
 * that. An entry is a key of four bytes, the value's size as a word, and the value: a number as it is held, a
 * language as the key of its code, a text as UTF-8 with zeros after it. Low bytes come first. */
#ifndef DC_SETTINGS_H
#define DC_SETTINGS_H

#include "dc_machine.h"

DC_BEGIN_C

#define DC_SAVE_FORMAT 0xD1
#define DC_SAVE_HEAD_SIZE 3
#define DC_SAVE_CHECK_SIZE 4
#define DC_SAVE_KEY_SIZE 4
#define DC_SAVE_ENTRY_SIZE 6 /* Without its value. */

#if DC_HAS_SETTINGS
DC_API void dc_save(struct dc_machine *machine, uint8_t *bytes);
/* Takes the entries whose keys it knows, and brings each number into its range. `size` may be more than was
 * saved. Blank, damaged or too few bytes give false, and change nothing. */
DC_API bool dc_load(struct dc_machine *machine, const uint8_t *bytes, size_t size);
#endif

DC_END_C

#endif

/* SPDX-License-Identifier: MIT-0 */
/* How an export spells the fields of dc_program.h. Its program is a `struct dc_tables` with an array for each
 * record, so that links go by name, and a record that grows changes no other line. */
#ifndef DC_TABLES_H
#define DC_TABLES_H

#include "dc_program.h"
#include "dc_stream.h"

#define DC_WORD(number)                                                                                      \
    (uint8_t)((unsigned long)(number)&0xFF), (uint8_t)((unsigned long)(number) >> 8 & 0xFF)
#define DC_LONG(number) DC_WORD(number), DC_WORD((unsigned long)(number) >> 16)

#if DC_OFFSET_SIZE == 2
#define DC_OFFSET DC_WORD
#else
#define DC_OFFSET DC_LONG
#endif
#define DC_AT(record) DC_OFFSET(offsetof(struct dc_tables, record))
#define DC_NOWHERE DC_OFFSET(0)

#if DC_INDEX_SIZE == 1
#define DC_ID(number) (number)
#else
#define DC_ID DC_WORD
#endif
#define DC_NO_ID DC_ID(DC_NONE)

#if DC_CONSTANT_SIZE == 2
#define DC_CONSTANT DC_WORD
#else
#define DC_CONSTANT DC_LONG
#endif

#if DC_LETTER_SIZE == 1
#define DC_LETTER(letter) (letter)
#else
#define DC_LETTER DC_WORD
#endif

#endif

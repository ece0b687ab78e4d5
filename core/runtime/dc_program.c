/* SPDX-License-Identifier: MIT-0 */
/* Reads the fields of a program. */
#include "dc_program.h"

#if DC_HAS_PLAYER

DC_API DC_SHARED uint16_t dc_read_word(const uint8_t *field)
{
#ifdef __AVR__
    return pgm_read_word(field);
#else
    return (uint16_t)(field[0] | (unsigned)field[1] << 8);
#endif
}

DC_API uint32_t dc_read_long(const uint8_t *field)
{
#ifdef __AVR__
    return pgm_read_dword(field);
#else
    return dc_read_word(field) | (uint32_t)dc_read_word(field + 2) << 16;
#endif
}

DC_API DC_SHARED const uint8_t *dc_follow(const struct dc_design *design, const uint8_t *link)
{
    const dc_offset offset = dc_read_offset(link);
    if (offset == 0)
        return NULL;
    return (const uint8_t *)design + offset;
}

#endif

/* SPDX-License-Identifier: MIT-0 */
/* The arithmetic of live elements, in C99 without heap or floats which the preview and exports share. */
#ifndef DC_FORMAT_H
#define DC_FORMAT_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#ifndef DC_API
#define DC_API
#endif

#define DC_OVERFLOW_MARK '#'

enum dc_number_flag { DC_PLUS_SIGN = 1, DC_ZERO_PADDING = 2 };

/* Fills `width` characters, right-aligned, with value / 10^decimals. If that does not fit, fills
 * them with DC_OVERFLOW_MARK and returns false. */
DC_API bool dc_format_number(char *out, uint8_t width, int32_t value, uint8_t decimals, uint8_t flags);

/* Which of `count` phases of `phase_ms` each is running: a frame, a blink or a marquee's offset. */
DC_API uint16_t dc_phase(uint32_t ms, uint16_t phase_ms, uint16_t count);

#ifdef __cplusplus
}
#endif

#endif

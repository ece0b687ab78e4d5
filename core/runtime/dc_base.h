/* SPDX-License-Identifier: MIT-0 */
/* What every file of the player starts from. It needs no heap, no floats and no C library, and never
 * recurses. Each source does nothing unless dc_config.h switches its feature on. */
#ifndef DC_BASE_H
#define DC_BASE_H

#include "dc_config.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined(__cplusplus) && DC_IS_HOSTED
#define DC_BEGIN_C extern "C" {
#define DC_END_C }
#else
#define DC_BEGIN_C
#define DC_END_C
#endif

/* An AVR's flash is not in the address space of its RAM. */
#ifdef __AVR__
#include <avr/pgmspace.h>
#define DC_FLASH PROGMEM
#define DC_READ_FLASH(address) pgm_read_byte(address)
#else
#define DC_FLASH
#define DC_READ_FLASH(address) (*(address))
#endif

/* For small functions that avr-gcc would copy into each caller, although a call is shorter. */
#if defined(__GNUC__) && defined(__AVR__)
#define DC_SHARED __attribute__((noinline))
#else
#define DC_SHARED
#endif

/* sdcc would point out each branch that a feature switch rules out. */
#ifdef __SDCC
#pragma disable_warning 110
#pragma disable_warning 126
#endif

/* For the STM8, sdcc 4.2 may spoil a byte that the last call of a function with a small frame passes in a
 * register. This follows such a call, so that it is not the last. */
#ifdef __SDCC_stm8
#define DC_NO_TAIL_CALL() __asm__("")
#else
#define DC_NO_TAIL_CALL() (void)0
#endif

/* An 8051's stack has some 200 bytes, so a function's buffer lies outside it. */
#ifdef __SDCC_mcs51
#define DC_BUFFER static
#else
#define DC_BUFFER
#endif

/* An array whose length depends on the design. A host supplies it at run time (dc_host.h). */
#if DC_IS_HOSTED
#define DC_ARRAY(type, name, length) type *name
#else
#define DC_ARRAY(type, name, length) type name[length]
#endif

#define DC_HAS_MOTION                                                                                        \
    (DC_HAS_BLINKS || DC_HAS_ANIMATIONS || DC_HAS_MARQUEES || DC_HAS_TEXT_MARQUEES || DC_HAS_ROW_SCROLL)
#define DC_HAS_CLOCKS (DC_HAS_MOTION || DC_HAS_TIMEOUTS || DC_HAS_IDLE_ACTION || DC_HAS_IDLE_LIGHT)
#define DC_HAS_LETTERS (DC_HAS_TEXTS || DC_HAS_LISTS)
#define DC_HAS_CHANGES (DC_HAS_EDITS || DC_HAS_MENU_VARIABLES || DC_HAS_ASSIGNMENTS)
/* Whether a value can open a screen, or take the selection from under an edit. */
#define DC_HAS_REVIEWS                                                                                       \
    (DC_HAS_ALERTS || (DC_HAS_EDITS && (DC_HAS_CONDITIONS || DC_HAS_MENU_VARIABLES || DC_HAS_LISTS)))

#endif

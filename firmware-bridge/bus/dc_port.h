/* SPDX-License-Identifier: MIT-0 */
/* What the bus drivers need from a board. Each board defines these functions; `port` is its own. */
#ifndef DC_PORT_H
#define DC_PORT_H

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* On an 8080 bus, DC_E is /RD and DC_RW is /WR. */
enum dc_signal {
    DC_RS,
    DC_RW,
    DC_E,
    DC_DB0,
    DC_DB4 = DC_DB0 + 4,
    DC_CS = DC_DB0 + 8,
    DC_RES,
    DC_SCL,
    DC_SDI,
    DC_SDO,
    DC_SDA,
    DC_SIGNAL_COUNT
};

#define DC_LONGEST_TIMER_US 30000U

/* A program with one fixed board may define DC_INLINE_PORT, and these functions as static ones. */
#ifndef DC_INLINE_PORT

/* These three do nothing, or read low, for a signal that is not wired. Reading may release it. */
void dc_port_drive(void *port, uint8_t signal, bool high);
void dc_port_release(void *port, uint8_t signal);
bool dc_port_read(void *port, uint8_t signal);

/* The same for all wired data lines at once. Bit 7 is DB7. */
void dc_port_drive_data(void *port, uint8_t lines);
void dc_port_release_data(void *port);
uint8_t dc_port_read_data(void *port);

/* Waits at least this many times 500 ns. */
void dc_port_pause(void *port, uint8_t half_microseconds);

/* One timer, which runs while the next transfer is prepared. A board without a clock may do the
 * whole wait in the first function and nothing in the second. */
void dc_port_start_timer(void *port, uint16_t microseconds);
void dc_port_await_timer(void *port);

#endif

#ifdef __cplusplus
}
#endif

#endif

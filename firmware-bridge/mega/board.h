/* SPDX-License-Identifier: MIT-0 */
/* An Arduino Mega 2560 at 16 MHz. */
#define RECEIVE_VECTOR USART0_RX_vect

/* The port and bit of each pin, in the protocol's numbering: D0-D13, A0-A5, D20-D53, A6-A15. */
#define PIN_NAMES                                                                                            \
    "E0E1E4E5G5E3H3H4H5H6B4B5B6B7"                                                                           \
    "F0F1F2F3F4F5"                                                                                           \
    "D1D0A0A1A2A3A4A5A6A7C7C6C5C4C3C2C1C0D7G2G1G0L7L6L5L4L3L2L1L0B3B2B1B0"                                   \
    "F6F7K0K1K2K3K4K5K6K7"
#define PORT_NAMED(letter)                                                                                   \
    ((letter) < 'H' ? &PINA + 3 * ((letter) - 'A') : (letter) == 'H' ? &PINH : &PINJ + 3 * ((letter) - 'J'))

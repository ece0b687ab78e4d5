/* SPDX-License-Identifier: MIT-0 */
/* An Arduino Uno or Nano: an ATmega328P at 16 MHz. */
#define RECEIVE_VECTOR USART_RX_vect

/* The port and bit of each pin, in the protocol's numbering. */
#define PIN_NAMES "D0D1D2D3D4D5D6D7B0B1B2B3B4B5C0C1C2C3C4C5"
#define PORT_NAMED(letter) (&PINB + 3 * ((letter) - 'B'))

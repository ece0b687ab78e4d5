/* SPDX-License-Identifier: MIT-0 */
/* The bridge on an Arduino Uno or Nano: an ATmega328P at 16 MHz. */
#include "../protocol/dc_bridge.h"

#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>
#include <stddef.h>
#include <util/delay_basic.h>

/* Each port's PIN register is followed by its DDR and its PORT register. */
enum { INPUT, DIRECTION, OUTPUT };

struct pin
{
    volatile uint8_t *registers;
    uint8_t mask; /* 0 if the signal is not wired. */
};

static struct pin signal_pins[DC_SIGNAL_COUNT];
static struct dc_bridge bridge;

/* The indices wrap by themselves. */
static volatile uint8_t received[256];
static volatile uint8_t received_head;
static volatile uint8_t received_tail;

/* Timer 1 runs freely at 2 MHz. */
static uint16_t timer_start;
static uint16_t timer_ticks;

ISR(USART_RX_vect)
{
    const uint8_t byte = UDR0;
    const uint8_t next = (uint8_t)(received_head + 1);
    if (next != received_tail) {
        received[received_head] = byte;
        received_head = next;
    }
}

void dc_board_send(void *port, uint8_t byte)
{
    (void)port;
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = byte;
}

bool dc_board_has_pin(void *port, uint8_t pin)
{
    (void)port;
    return pin >= 2 && pin <= 19;
}

void dc_board_assign(void *port, const uint8_t pins[DC_SIGNAL_COUNT])
{
    (void)port;
    DDRB = DDRC = DDRD = 0;
    PORTB = PORTC = PORTD = 0;
    for (uint8_t signal = 0; signal < (uint8_t)DC_SIGNAL_COUNT; ++signal) {
        const uint8_t pin = pins[signal];
        signal_pins[signal].registers = pin < 8 ? &PIND : pin < 14 ? &PINB : &PINC;
        signal_pins[signal].mask = (uint8_t)(pin == DC_NO_PIN ? 0 : 1 << (pin < 14 ? pin % 8 : pin - 14));
    }
}

void dc_port_drive(void *port, uint8_t signal, bool high)
{
    const struct pin pin = signal_pins[signal];
    (void)port;
    if (high)
        pin.registers[OUTPUT] |= pin.mask;
    else
        pin.registers[OUTPUT] &= (uint8_t)~pin.mask;
    pin.registers[DIRECTION] |= pin.mask;
}

/* The pull-up stays off: it would put 5 V on a 3.3 V panel's I2C lines. */
void dc_port_release(void *port, uint8_t signal)
{
    const struct pin pin = signal_pins[signal];
    (void)port;
    pin.registers[DIRECTION] &= (uint8_t)~pin.mask;
    pin.registers[OUTPUT] &= (uint8_t)~pin.mask;
}

bool dc_port_read(void *port, uint8_t signal)
{
    (void)port;
    return (signal_pins[signal].registers[INPUT] & signal_pins[signal].mask) != 0;
}

void dc_port_drive_data(void *port, uint8_t lines)
{
    for (uint8_t line = DC_DB0; line < (uint8_t)DC_CS; ++line, lines >>= 1)
        dc_port_drive(port, line, lines & 1);
}

void dc_port_release_data(void *port)
{
    for (uint8_t line = DC_DB0; line < (uint8_t)DC_CS; ++line)
        dc_port_release(port, line);
}

uint8_t dc_port_read_data(void *port)
{
    uint8_t lines = 0;
    for (uint8_t line = DC_DB0; line < (uint8_t)DC_CS; ++line)
        lines = (uint8_t)(lines >> 1 | (dc_port_read(port, line) ? 0x80 : 0));
    return lines;
}

/* Getting from one pin access to the next takes more than the first 500 ns. */
void dc_port_pause(void *port, uint8_t half_microseconds)
{
    (void)port;
    if (half_microseconds > 1)
        _delay_loop_2((uint16_t)(2 * (half_microseconds - 1)));
}

void dc_port_start_timer(void *port, uint16_t microseconds)
{
    (void)port;
    timer_start = TCNT1;
    timer_ticks = (uint16_t)(2 * microseconds + 1);
}

static bool timer_is_running(void)
{
    if (timer_ticks != 0 && (uint16_t)(TCNT1 - timer_start) >= timer_ticks)
        timer_ticks = 0;
    return timer_ticks != 0;
}

void dc_port_await_timer(void *port)
{
    (void)port;
    while (timer_is_running()) {
    }
}

/* The instruction after sei() always runs, so no byte can slip in between the test and the sleep. */
static void sleep_until_byte(void)
{
    cli();
    if (received_head == received_tail) {
        sei();
        sleep_cpu();
    }
    sei();
}

int main(void)
{
    UCSR0A = _BV(U2X0);
    UBRR0 = F_CPU / 8 / DC_BAUD_RATE - 1;
    UCSR0B = _BV(RXCIE0) | _BV(RXEN0) | _BV(TXEN0);
    TCCR1B = _BV(CS11);
    SMCR = _BV(SE); /* Idle sleep. */
    dc_bridge_init(&bridge, NULL, sizeof received - 1);
    sei();
    for (;;) {
        if (received_head != received_tail) {
            const uint8_t byte = received[received_tail];
            received_tail = (uint8_t)(received_tail + 1);
            dc_bridge_take(&bridge, byte);
        } else if (!timer_is_running()) {
            sleep_until_byte();
        }
    }
}

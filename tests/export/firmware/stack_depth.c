/* Works an export on an AVR with random keys, then sends the most stack that its calls took. */
#include "ui.h"

#include "setters.h"

#include <avr/io.h>
#include <stdlib.h>
#include <util/delay.h>

#define PAINT 0xC5

extern uint8_t __heap_start;

int main(void)
{
    volatile uint8_t *const top = (volatile uint8_t *)SP;
    for (volatile uint8_t *at = &__heap_start; at < top; ++at)
        *at = PAINT;
    ui_begin();
    for (uint16_t step = 0; step < 1200; ++step) {
        if (step % 16 == 0)
            ui_event((ui_event_id)(rand() % 4));
        if (step % 64 == 0)
            ui_show((ui_screen_id)(step / 64 % UI_SCREEN_COUNT));
        ui_tick(step);
        _delay_ms(1); /* A panel's pauses pass between ticks. */
    }
    volatile uint8_t *deepest = &__heap_start;
    while (*deepest == PAINT)
        ++deepest;
    const uint16_t depth = (uint16_t)(RAMEND + 1 - (uint16_t)deepest); /* Calls may be inlined into main(). */
    UCSR0B = 1 << TXEN0;
    UDR0 = depth < 255 ? (uint8_t)depth : 255;
    for (;;) {
    }
}

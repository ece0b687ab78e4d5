/* Times an export's calls on an AVR, with a bus that takes no time. The script is that of scripted.c. After
 * each action it ticks until the player rests, and sends the longest call in eighths of its cycles. */
#include "ui.h"

#include "setters.h"

#include <avr/io.h>

static uint16_t longest;

#define TIMED(call)                                                                                          \
    do {                                                                                                     \
        TCNT1 = 0;                                                                                           \
        TIFR1 = 1 << TOV1;                                                                                   \
        call;                                                                                                \
        const uint16_t taken = TIFR1 & 1 << TOV1 ? UINT16_MAX : TCNT1;                                       \
        longest = taken > longest ? taken : longest;                                                         \
    } while (0)

void ui_bus_send(uint8_t kind, uint8_t value)
{
    GPIOR0 = kind;
    GPIOR1 = value;
}

static uint8_t receive(void)
{
    loop_until_bit_is_set(UCSR0A, RXC0);
    return UDR0;
}

static void send(uint8_t byte)
{
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = byte;
}

static uint32_t receive_number(void)
{
    uint32_t number = 0;
    for (int shift = 0; shift < 32; shift += 8)
        number |= (uint32_t)receive() << shift;
    return number;
}

int main(void)
{
    static char text[LONGEST_TEXT + 1];
    uint32_t now_ms = 0;
    UCSR0B = 1 << RXEN0 | 1 << TXEN0;
    TCCR1B = 1 << CS11;
    for (;;) {
        const uint8_t action = receive();
        const uint32_t number = receive_number();
        const int32_t value = action == 'n' ? (int32_t)receive_number() : 0;
        for (char *at = text; action == 't' && (*at = (char)receive()) != 0; ++at) {
        }
        longest = 0;
        switch (action) {
        case 'b':
            TIMED(ui_begin());
            break;
        case 's':
            TIMED(ui_show((ui_screen_id)number));
            break;
        case 'l':
            TIMED(ui_set_language((ui_language_id)number));
            break;
        case 'e':
            TIMED(ui_event((ui_event_id)number));
            break;
        case 'k':
            TIMED(ui_turn((int8_t)number));
            break;
        case 'p':
            TIMED(ui_repaint());
            break;
        case 'n':
            TIMED(set_number(number, value));
            break;
        case 't':
            TIMED(set_text(number, text));
            break;
        default:
            now_ms += number;
            break;
        }
        bool is_busy = true;
        for (uint8_t ticks = 1; is_busy; ++ticks) {
            TIMED(is_busy = ui_tick(now_ms));
            now_ms += ticks % 16 == 0;
        }
        send((uint8_t)longest);
        send((uint8_t)(longest >> 8));
    }
}

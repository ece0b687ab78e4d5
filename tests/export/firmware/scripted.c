/* A product's firmware for the tests: it works an export as a script of bytes says. On an AVR the
 * script comes over the serial port and the real bus driver runs. Elsewhere it comes on standard
 * input, and the transfers are printed as a stream listing. */
#include "ui.h"

#include "setters.h" /* The test's own: set_number() and set_text() by index, and EACH_NUMBER(). */

#ifdef __AVR__

#include <avr/io.h>
#include <util/delay.h>

static void open_script(void)
{
    UCSR0B = 1 << RXEN0 | 1 << TXEN0;
}

static int next_byte(void)
{
    loop_until_bit_is_set(UCSR0A, RXC0);
    return UDR0;
}

static void pass_a_millisecond(void)
{
    _delay_ms(1);
}

static void report(uint16_t waited_ms)
{
    UDR0 = (uint8_t)waited_ms;
}

#else

#include <stdio.h>

static void open_script(void) {}

static int next_byte(void)
{
    return getchar();
}

static void pass_a_millisecond(void)
{
    puts("W 1000");
}

static void report(uint16_t waited_ms)
{
    printf("#%d screen %d", waited_ms % 256, ui_screen());
    for (int call; (call = ui_next_call()) != 0;)
        printf(" call %d", call - 1);
    for (int variable; (variable = ui_next_change()) != 0;)
        printf(" change %d", variable - 1);
#define PRINT(number) printf(" %ld", (long)(number))
    EACH_NUMBER(PRINT)
    puts("");
}

void ui_bus_send(uint8_t kind, uint8_t value)
{
    if (kind <= UI_BUS_NIBBLE)
        printf("%c %X\nW %d\n", "CDN"[kind], value, UI_SETTLE_US);
    else if (kind == UI_BUS_RESET)
        puts("R");
    else if (kind == UI_BUS_END)
        puts("");
}

#endif

static uint32_t now_ms = 0xFFFFF000UL; /* It soon wraps. */

static uint32_t next_number(void)
{
    uint32_t number = 0;
    for (int shift = 0; shift < 32; shift += 8)
        number |= (uint32_t)next_byte() << shift;
    return number;
}

/* The clock moves only when the player must be waiting, as no picture takes this many ticks. */
static void settle(void)
{
    uint16_t waited_ms = 0;
    for (uint8_t ticks = 1; ui_tick(now_ms); ++ticks) {
        if (ticks % 64 == 0) {
            pass_a_millisecond();
            ++now_ms;
            ++waited_ms;
        }
    }
    report(waited_ms);
}

static void take_text(uint32_t variable)
{
#ifdef __SDCC_mcs51
    static char text[128]; /* It would take most of the stack. */
#else
    char text[128];
#endif
    for (char *at = text; (*at = (char)next_byte()) != 0; ++at) {
    }
    set_text(variable, text);
}

int main(void)
{
    open_script();
    for (int action; (action = next_byte()) >= 0;) {
        const uint32_t number = next_number();
        if (action == 'b')
            ui_begin();
        else if (action == 's')
            ui_show((ui_screen_id)number);
        else if (action == 'l')
            ui_set_language((ui_language_id)number);
        else if (action == 'e')
            ui_event((ui_event_id)number);
        else if (action == 'k')
            ui_turn((int8_t)number);
        else if (action == 'p')
            ui_repaint();
        else if (action == 'w' || action == 'q')
            now_ms += number;
        else if (action == 'n')
            set_number(number, (int32_t)next_number());
        else if (action == 't')
            take_text(number);
        if (action == 'q') /* The firmware is busy elsewhere, and does not tick. */
            report(0);
        else
            settle();
    }
    return 0;
}

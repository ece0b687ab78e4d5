/* A product's firmware for the tests: it plays one of a design's scenarios through ui.h, and reports at each
 * expectation in a line that starts with #. On an AVR the real bus driver runs, and the lines go over the
 * serial port. Elsewhere they are printed within a stream listing of the transfers. */
#include "ui.h"

#ifdef __AVR__

#include <avr/io.h>
#include <util/delay.h>

static int next_byte(void)
{
    UCSR0B = 1 << RXEN0 | 1 << TXEN0;
    loop_until_bit_is_set(UCSR0A, RXC0);
    return UDR0;
}

static void put(char byte)
{
    loop_until_bit_is_set(UCSR0A, UDRE0);
    UDR0 = (uint8_t)byte;
}

static void pass_a_millisecond(void)
{
    _delay_ms(1);
}

#else

#include <stdio.h>

static int next_byte(void)
{
    return getchar();
}

static void put(char byte)
{
    putchar(byte);
}

static void pass_a_millisecond(void)
{
    puts("W 1000");
}

void ui_bus_send(uint8_t kind, uint8_t value)
{
    if (kind <= UI_BUS_NIBBLE)
        printf("%c %X\nW %d\n", "CDN"[kind], value, UI_SETTLE_US);
    else if (kind == UI_BUS_RESET)
        puts("R");
}

#endif

static uint32_t now_ms = 0xFFFFF000UL; /* It soon wraps. */

static void say(const char *text)
{
    for (; *text != 0; ++text)
        put(*text);
    put('|');
}

static void say_number(int32_t number)
{
    char digits[12] = {0};
    char *at = digits + 11;
    for (int32_t rest = number < 0 ? -number : number; *at == 0 || rest > 0; rest /= 10)
        *--at = (char)('0' + rest % 10);
    if (number < 0)
        *--at = '-';
    say(at);
}

/* The clock moves only when the player must be waiting for the panel, as no picture takes this many ticks.
 * Returns by how much. */
static uint32_t settle(void)
{
    uint32_t waited_ms = 0;
    for (uint16_t ticks = 1; ui_tick(now_ms); ++ticks) {
        if (ticks % 256 == 0) {
            pass_a_millisecond();
            ++now_ms;
            ++waited_ms;
        }
    }
    return waited_ms;
}

static uint32_t ahead_ms; /* Of the scenario's own time, by such waits. */

static inline void wait_ms(uint32_t millis)
{
    for (; millis > ahead_ms; ui_tick(now_ms)) {
        const uint32_t step = millis - ahead_ms < 1000 ? millis - ahead_ms : 1000;
        now_ms += step;
        ahead_ms += step;
    }
    ahead_ms -= millis;
}

static void begin_report(void)
{
    ahead_ms += settle();
    put('#');
    say_number(ui_screen());
}

/* The test looks at the panel before it lets the scenario go on. */
static void end_report(void)
{
    put('\n');
    next_byte();
}

/* The panel has been powered for long, so the player's wait for that takes no real time. */
static void start_panel(void)
{
    ui_begin();
    ui_tick(now_ms);
    for (now_ms += 500; ui_tick(now_ms); ++now_ms)
        pass_a_millisecond();
    ui_show(ui_screen());
    ui_tick(now_ms);
}

#include "steps.h" /* The test's own: play(), and the rows of lists. */

int main(void)
{
    const int scenario = next_byte();
    start_panel();
    play(scenario);
    return 0;
}

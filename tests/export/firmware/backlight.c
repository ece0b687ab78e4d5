/* Switches a backpack's backlight between other transfers. The callbacks are a PCF8574, and the program
 * prints bit 3 of its port after each step. */
#include "ui.h"

#include <stdio.h>

static bool scl = true, sda = true;
static unsigned bits, clocks, port = 0xFF;
static bool is_read;

static void set_line(uint8_t pin, bool high)
{
    if (pin == UI_PIN_SDA) {
        if (scl && high != sda) /* A START or a STOP. */
            clocks = 0;
        sda = high;
        return;
    }
    if (high && !scl) {
        bits = bits << 1 | sda;
        if (++clocks == 8)
            is_read = sda;
        else if (clocks % 9 == 8 && !is_read)
            port = bits;
    }
    scl = high;
}

void ui_pin_write(uint8_t pin, bool high)
{
    set_line(pin, high);
}

/* It acknowledges every byte. Its port reads as zeros, as the backlight's transistor can make it. */
bool ui_pin_read(uint8_t pin)
{
    set_line(pin, true);
    return clocks == 0 || (clocks % 9 != 0 && !(is_read && clocks > 9));
}

void ui_delay_us(uint16_t microseconds)
{
    (void)microseconds;
}

void ui_bus_fault(void)
{
    puts("fault");
}

int main(void)
{
    static const uint8_t steps[][2] = {{UI_BUS_OPEN, 0}, {UI_BUS_DATA, 'a'}, {UI_BUS_BACKLIGHT, 0},
                                       {UI_BUS_OPEN, 1}, {UI_BUS_DATA, 'b'}, {UI_BUS_BACKLIGHT, 1},
                                       {UI_BUS_OPEN, 1}, {UI_BUS_NIBBLE, 3}};
    for (unsigned i = 0; i < sizeof steps / sizeof steps[0]; ++i) {
        ui_bus_send(steps[i][0], steps[i][1]);
        ui_bus_send(UI_BUS_END, 0);
        printf("%u", port >> 3 & 1);
    }
    return 0;
}

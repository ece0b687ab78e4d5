/* Sends one of everything through an export's driver, and prints each call of its callbacks. */
#include "ui.h"

#include <stdio.h>

void ui_pin_write(uint8_t pin, bool high)
{
    putchar((high ? 'A' : 'a') + pin);
}

/* Mostly low, so that bytes are acknowledged and the panel is seldom busy. */
bool ui_pin_read(uint8_t pin)
{
    static uint8_t reads;
    putchar('?');
    putchar('a' + pin);
    return ++reads < 8 && reads != 3;
}

void ui_delay_us(uint16_t microseconds)
{
    printf("%u", (unsigned)microseconds);
}

void ui_bus_fault(void)
{
    putchar('!');
}

int main(void)
{
    static const uint8_t kinds[] = {UI_BUS_OPEN,  UI_BUS_NIBBLE, UI_BUS_RESET, UI_BUS_COMMAND, UI_BUS_END,
                                    UI_BUS_READY, UI_BUS_DATA,   UI_BUS_DATA,  UI_BUS_COMMAND, UI_BUS_END};
    for (uint8_t i = 0; i < sizeof kinds; ++i) {
        ui_bus_send(kinds[i], (uint8_t)(i * 0x5B));
        putchar('\n');
    }
    return 0;
}

/* A firmware that was written against the first release's ui.h, for tests/designs/format-1.dotcell. It is
 * frozen: every later export must build with it and show the same. It prints a line of transfers for each
 * thing that it does, and first_release.txt is what it printed with the first release's export. */
#include "ui.h"

#include <stdio.h>

static uint32_t now_ms;

void ui_bus_send(uint8_t kind, uint8_t value)
{
    if (kind == UI_BUS_COMMAND)
        printf("%02X ", value);
    else if (kind == UI_BUS_DATA)
        printf("d%02X ", value);
    else if (kind == UI_BUS_RESET)
        printf("r ");
}

/* The clock moves only when the player must be waiting. */
static void settle(void)
{
    for (unsigned ticks = 1; ui_tick(now_ms); ++ticks)
        now_ms += ticks % 64 == 0;
    printf("| %d %ld %ld %d\n", (int)ui_screen(), (long)ui_get_item(), (long)ui_get_level(), ui_get_on());
}

static void pass(uint32_t ms)
{
    now_ms += ms;
    settle();
}

static void press(ui_event_id event)
{
    ui_event(event);
    settle();
}

int main(void)
{
    const int constants[] = {UI_ROWS,      UI_COLUMNS,     UI_SCREEN_COUNT, UI_MENU,
                             UI_TURNED,    UI_LANGUAGE_RU, UI_TIMEOUT,      UI_BUS_END,
                             UI_SETTLE_US, UI_MOST_STEPS,  UI_PIN_SDA};
    for (size_t index = 0; index < sizeof constants / sizeof *constants; ++index)
        printf(index == 0 ? "| %d" : " %d", constants[index]);
    puts("");

    ui_set_level(-123);
    ui_begin();
    settle();
    for (int language = UI_LANGUAGE_EN; language < UI_LANGUAGE_COUNT; ++language) {
        ui_set_language((ui_language_id)language);
        for (int screen = UI_TEXTS; screen < UI_SCREEN_COUNT; ++screen) {
            ui_set_level(screen * 190 - 500 + language);
            ui_set_on(screen % 3 == language);
            ui_set_name(language == UI_LANGUAGE_DE ? "Kurz"
                                                   : "Dvo\xC5\x99\xC3\xA1k, a name that is too long");
            ui_show((ui_screen_id)screen);
            settle();
            pass(1330);
        }
    }
    ui_show(UI_TEXTS);
    settle();
    pass(4020);
    ui_show(UI_TEXTS);
    press(UI_OK);
    press(UI_DOWN);
    press(UI_DOWN);
    press(UI_DOWN);
    ui_set_item(-7);
    press(UI_UP);
    press(UI_OK);
    ui_set_level(100000);
    ui_set_name(NULL);
    ui_show(UI_FIELDS);
    ui_wake();
    ui_begin();
    settle();
    return 0;
}

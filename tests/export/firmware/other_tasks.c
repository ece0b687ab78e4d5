/* The rest of a product around ui_task.c of docs/export.md: another task edits the volume, and the program
 * succeeds once that has been applied and the new digit has gone to the panel. */
#include "ui.h"

#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>

void press(ui_event_id key);
void *ui_task(void *unused);

static atomic_int applied_volume;
static atomic_bool has_shown_a_three;

uint32_t milliseconds(void)
{
    static uint32_t now_ms;
    return ++now_ms;
}

void apply_volume(int32_t volume)
{
    applied_volume = volume;
}

void ui_bus_send(uint8_t kind, uint8_t value)
{
    if (kind == UI_BUS_DATA && value == '3')
        has_shown_a_three = true;
}

int main(void)
{
    pthread_t task;
    pthread_create(&task, NULL, ui_task, NULL);
    const ui_event_id keys[] = {UI_OK, UI_UP, UI_UP, UI_UP, UI_OK};
    for (unsigned i = 0; i < sizeof keys / sizeof keys[0]; ++i) {
        usleep(50000);
        press(keys[i]);
    }
    for (int tries = 0; tries < 2000; ++tries) {
        if (applied_volume == 53 && has_shown_a_three)
            return 0;
        usleep(10000);
    }
    return 1;
}

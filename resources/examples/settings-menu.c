/* SPDX-License-Identifier: MIT-0 */
/* The firmware for settings-menu.dotcell. */
#include "ui.h"

/* The device's own. */
uint32_t milliseconds(void);
bool take_key(ui_event_id *key);
int32_t running_hours(void);
void set_level(int32_t level), play_sound(int32_t sound);
void eeprom_read(uint8_t *bytes, size_t size), eeprom_update(const uint8_t *bytes, size_t size);

static uint8_t settings[128]; /* At least UI_SAVE_SIZE, with room for later designs. */

int main(void)
{
    eeprom_read(settings, sizeof settings);
    ui_load(settings, sizeof settings);
    ui_begin();
    for (;;) {
        ui_set_hours(running_hours());
        for (ui_event_id key; take_key(&key);)
            ui_event(key);
        ui_tick(milliseconds());

        if (ui_next_call() == UI_CALL_TRY_SOUND)
            play_sound(ui_get_sound());
        while (ui_next_change() != UI_NO_CHANGE) {
            ui_save(settings);
            eeprom_update(settings, UI_SAVE_SIZE);
        }
        set_level(ui_get_level());
    }
}

/* SPDX-License-Identifier: MIT-0 */
/* The firmware for thermostat.dotcell. */
#include "ui.h"

/* The thermostat's own. */
uint32_t milliseconds(void);
bool take_key(ui_event_id *key);
int32_t room_tenths(void), room_humidity(void), battery_percent(void);
bool is_window_open(void);
bool regulate(int32_t target_tenths, int32_t mode, int32_t day_start, int32_t night_start);
void eeprom_read(uint8_t *bytes, size_t size), eeprom_update(const uint8_t *bytes, size_t size);

static uint8_t settings[128]; /* At least UI_SAVE_SIZE, with room for later designs. */

int main(void)
{
    eeprom_read(settings, sizeof settings);
    ui_load(settings, sizeof settings);
    ui_begin();
    for (;;) {
        ui_set_temperature(room_tenths());
        ui_set_humidity(room_humidity());
        ui_set_battery(battery_percent());
        ui_set_window_open(is_window_open());
        ui_set_heating(regulate(ui_get_target(), ui_get_mode(), ui_get_day_start(), ui_get_night_start()));

        for (ui_event_id key; take_key(&key);)
            ui_event(key);
        ui_tick(milliseconds());

        while (ui_next_change() != UI_NO_CHANGE) {
            ui_save(settings);
            eeprom_update(settings, UI_SAVE_SIZE);
        }
    }
}

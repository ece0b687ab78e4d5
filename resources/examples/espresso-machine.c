/* SPDX-License-Identifier: MIT-0 */
/* The firmware for espresso-machine.dotcell. */
#include "ui.h"

/* The machine's own. */
uint32_t milliseconds(void);
int8_t encoder_detents(void);
bool was_pushed(void), was_pushed_long(void), was_brew_pressed(void);
int32_t boiler_tenths(bool in_fahrenheit), pressure_tenths(void), shot_seconds(void), rtc_minutes(void);
bool is_heating(void), is_pumping(void), is_tank_empty(void);
void run_pump(bool on), set_rtc(int32_t minutes), regulate(int32_t tenths_celsius, int32_t wake_minutes);
void eeprom_read(uint8_t *bytes, size_t size), eeprom_update(const uint8_t *bytes, size_t size);

static uint8_t settings[192]; /* At least UI_SAVE_SIZE, with room for later designs. */

static void take_what_the_user_did(void)
{
    for (int call; (call = ui_next_call()) != UI_NO_CALL;) {
        if (call == UI_CALL_SET_CLOCK)
            set_rtc(ui_get_clock());
        else
            run_pump(call == UI_CALL_START_SHOT);
    }
    for (int change; (change = ui_next_change()) != UI_NO_CHANGE;) {
        if (change == UI_VARIABLE_TARGET_C)
            ui_set_target_f((ui_get_target_c() * 9 + 25) / 50 + 32);
        else if (change == UI_VARIABLE_TARGET_F)
            ui_set_target_c(((ui_get_target_f() - 32) * 10 + 4) / 9 * 5);
        ui_save(settings);
        eeprom_update(settings, UI_SAVE_SIZE);
    }
}

int main(void)
{
    eeprom_read(settings, sizeof settings);
    ui_load(settings, sizeof settings);
    ui_begin();
    for (;;) {
        ui_set_boiler(boiler_tenths(ui_get_units() != 0));
        ui_set_pressure(pressure_tenths());
        ui_set_shot_time(shot_seconds());
        ui_set_clock(rtc_minutes());
        ui_set_heating(is_heating());
        ui_set_brewing(is_pumping());
        ui_set_tank_empty(is_tank_empty());

        ui_turn(encoder_detents());
        if (was_pushed())
            ui_event(UI_OK);
        if (was_pushed_long())
            ui_event(UI_BACK);
        if (was_brew_pressed())
            ui_event(UI_EVENT_BREW);
        ui_tick(milliseconds());

        take_what_the_user_did();
        regulate(ui_get_target_c(), ui_get_auto_on() ? ui_get_wake_time() : -1);
    }
}

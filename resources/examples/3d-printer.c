/* SPDX-License-Identifier: MIT-0 */
/* The firmware for 3d-printer.dotcell. */
#include "ui.h"

/* The printer's own. A reading is -1 while it is unknown. */
uint32_t milliseconds(void);
int8_t encoder_detents(void);
bool was_pushed(void), was_pushed_long(void);
int32_t nozzle_celsius(void), bed_celsius(void), height_hundredths(void);
int32_t print_state(void), print_percent(void), minutes_left(void);
bool has_card_changed(void); /* Also the first time. */
uint16_t card_file_count(void);
const char *card_file_name(uint16_t index);
void start_print(const char *file), pause_print(void), resume_print(void), stop_print(void);
void set_heaters(int32_t nozzle, int32_t bed), tune(int32_t speed, int32_t fan, int32_t z_offset);
void eeprom_read(uint8_t *bytes, size_t size), eeprom_update(const uint8_t *bytes, size_t size);

static uint8_t settings[128]; /* At least UI_SAVE_SIZE, with room for later designs. */

const char *ui_files_row(uint16_t row)
{
    return card_file_name(row);
}

static void take_call(int call)
{
    if (call == UI_CALL_PRINT) {
        const char *file = card_file_name((uint16_t)ui_get_file());
        ui_set_job(file);
        start_print(file);
    } else if (call == UI_CALL_PAUSE) {
        pause_print();
    } else if (call == UI_CALL_RESUME) {
        resume_print();
    } else if (call == UI_CALL_STOP) {
        stop_print();
    }
}

int main(void)
{
    eeprom_read(settings, sizeof settings);
    ui_load(settings, sizeof settings);
    ui_set_nozzle_target(0); /* The samples show a print under way. */
    ui_set_bed_target(0);
    ui_set_fan(0);
    ui_begin();
    for (;;) {
        ui_set_nozzle(nozzle_celsius());
        ui_set_bed(bed_celsius());
        ui_set_height(height_hundredths());
        ui_set_state(print_state());
        ui_set_progress(print_percent());
        ui_set_time_left(minutes_left());
        if (has_card_changed())
            ui_set_files_count(card_file_count());

        ui_turn(encoder_detents());
        if (was_pushed())
            ui_event(UI_OK);
        if (was_pushed_long())
            ui_event(UI_BACK);
        ui_tick(milliseconds());

        for (int call; (call = ui_next_call()) != UI_NO_CALL;)
            take_call(call);
        while (ui_next_change() != UI_NO_CHANGE) {
            ui_save(settings);
            eeprom_update(settings, UI_SAVE_SIZE);
        }
        set_heaters(ui_get_nozzle_target(), ui_get_bed_target());
        tune(ui_get_speed(), ui_get_fan(), ui_get_z_offset());
    }
}

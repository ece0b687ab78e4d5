/* SPDX-License-Identifier: MIT-0 */
/* Stands where the firmware would, between the player and a prototype's page. It is built for WebAssembly.
 * The page has no bus, so it is handed each picture whole. */
#include "core/runtime/dc_draw.h"
#include "core/runtime/dc_host.h"
#include "core/runtime/dc_text.h"
#include "core/runtime/dc_values.h"

#define FOR_PAGE __attribute__((visibility("default")))

#define GLYPH_ROWS 8
#define DISPLAY_IS_ON 0x04

/* The page supplies these. */
void page_hear_call(dc_index call);
void page_hear_change(dc_index variable);
const char *page_row_of_list(dc_index list, uint16_t row);

/* player.js reads it byte by byte. */
struct picture
{
    uint8_t is_lit;
    uint8_t has_backlight_on;
    uint8_t contrast;
    uint8_t cursor_style;
    uint8_t cursor_cell;
    uint8_t scrolled_lines;
    uint8_t scroll_dots;
    uint8_t stride; /* From one row's first cell to the next's. */
    uint8_t slots[DC_SLOTS][GLYPH_ROWS];
    uint8_t cells[DC_CELLS];
};

static struct dc_player player;
static struct dc_machine *const machine = DC_MACHINE(&player);

static const char *row_of_list(void *context, dc_index list, uint16_t row)
{
    (void)context;
    return page_row_of_list(list, row);
}

/* The machine's queue of calls is short, so it is emptied after each step. */
static void advance(uint16_t millis)
{
    dc_advance(machine, millis);
    for (dc_index id = dc_take_change(machine); id != DC_NONE; id = dc_take_change(machine))
        page_hear_change(id);
    for (dc_index call = dc_take_call(machine); call != DC_NONE; call = dc_take_call(machine))
        page_hear_call(call);
}

FOR_PAGE size_t host_memory_size(const uint8_t *program)
{
    return dc_memory_size(program);
}

/* Once for each instance of the module. `memory` is as for dc_give_program(). */
FOR_PAGE void host_start(const uint8_t *program, void *memory, dc_index screen)
{
    dc_give_program(machine, program, memory);
    dc_start_machine(machine);
    machine->open[0].screen = screen;
    player.panel.canvas.row_of_list = row_of_list;
}

FOR_PAGE void host_press(uint8_t event)
{
    dc_press(machine, event);
    advance(0);
}

/* Takes in the values that were set, and then each timeout and idle rule at its very millisecond. */
FOR_PAGE void host_wait(uint32_t millis)
{
    advance(0);
    while (millis > 0) {
        const uint16_t until_rule = dc_time_to_next_rule(machine);
        const uint16_t step = millis < until_rule ? (uint16_t)millis : until_rule;
        advance(step);
        millis -= step;
    }
}

FOR_PAGE void host_set_number(dc_index variable, int32_t number)
{
    dc_set_number(machine, variable, number, DC_BY_FIRMWARE);
}

FOR_PAGE void host_set_text(dc_index variable, const char *utf8)
{
    dc_set_text(machine, variable, utf8, DC_IN_RAM);
}

FOR_PAGE void host_set_row_count(dc_index list, uint16_t count)
{
    dc_set_row_count(machine, list, count);
}

FOR_PAGE int32_t host_number(dc_index variable)
{
    return dc_number_of(machine, variable, DC_AS_STORED);
}

/* With the draft of an edit. */
FOR_PAGE int32_t host_shown_number(dc_index variable)
{
    return dc_number_of(machine, variable, DC_AS_SHOWN);
}

FOR_PAGE void host_text(dc_index variable, char *utf8, size_t size)
{
    dc_get_text(machine, variable, DC_AS_STORED, utf8, size);
}

FOR_PAGE dc_index host_screen(void)
{
    return machine->open[0].screen;
}

FOR_PAGE uint32_t host_screen_millis(void)
{
    return machine->screen_clock.ms;
}

FOR_PAGE const struct picture *host_draw(void)
{
    static struct picture picture;
    struct dc_panel *panel = &player.panel;
    struct dc_canvas *canvas = &panel->canvas;
    const struct dc_module *module = DC_MODULE_OF(canvas);
    dc_begin_drawing(canvas);
    while (!dc_go_on_drawing(canvas))
        continue;
    dc_forget_panel(panel);
    dc_adopt_picture(panel);

    picture.is_lit = (panel->control.wanted & DISPLAY_IS_ON) != 0;
    picture.has_backlight_on = panel->backlight.wanted || dc_read_id(module->backlight) == DC_NONE;
    picture.contrast = panel->contrast.wanted;
    picture.cursor_style = canvas->cursor_style;
    picture.cursor_cell = canvas->cursor_cell;
    picture.scrolled_lines = canvas->scrolled_lines;
    picture.scroll_dots = canvas->scroll_dots;
    picture.stride = dc_read_byte(module->stride);
    for (uint8_t slot = 0; slot < DC_SLOTS; ++slot) {
        const uint8_t *glyph = (const uint8_t *)machine->design + panel->slots[slot];
        for (uint8_t row = 0; row < GLYPH_ROWS; ++row)
            picture.slots[slot][row] = glyph[row];
    }
    for (uint8_t cell = 0; cell < DC_CELLS; ++cell)
        picture.cells[cell] = canvas->cells[cell];
    return &picture;
}

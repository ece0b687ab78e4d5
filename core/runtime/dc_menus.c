/* SPDX-License-Identifier: MIT-0 */
#include "dc_menus.h"

#include "dc_actions.h"
#include "dc_edit.h"
#include "dc_screens.h"
#include "dc_values.h"

#if DC_HAS_MENUS

#define DC_IS_LIST(menu) (DC_HAS_LISTS && dc_read_id((menu)->list) != DC_NONE)

static const struct dc_item *dc_item_of(const struct dc_menu *menu, dc_row row)
{
    return DC_AFTER(struct dc_item, menu) + (DC_IS_LIST(menu) ? 0 : row);
}

static dc_row dc_row_count(struct dc_machine *machine, const struct dc_menu *menu)
{
    (void)machine;
#if DC_HAS_LISTS
    if (DC_IS_LIST(menu))
        return (dc_row)dc_number_of(machine, dc_read_id(menu->list), DC_AS_SHOWN);
#endif
    return dc_read_byte(menu->item_count);
}

#define DC_ROW_SHOWS(machine, menu, row) dc_holds(machine, dc_item_of(menu, row)->when, DC_AS_SHOWN)

/* Rows are unsigned, so DC_NO_ROW is the one before the first. */
DC_API dc_row dc_next_row(struct dc_machine *machine, const struct dc_menu *menu, dc_row row, bool is_down)
{
    const dc_row count = dc_row_count(machine, menu);
    if (row == DC_NO_ROW && !is_down)
        row = count;
    do {
        row = (dc_row)(is_down ? row + 1 : row - 1);
        if (row >= count)
            return DC_NO_ROW;
    } while (!DC_ROW_SHOWS(machine, menu, row));
    return row;
}

#if DC_HAS_CONDITIONS
/* A hidden row gives way to an alternative before it, else to the next row, else to the last. */
static dc_row dc_stand_in(struct dc_machine *machine, const struct dc_menu *menu, dc_row hidden)
{
    for (dc_row row = hidden; dc_read_byte(dc_item_of(menu, row)->is_alternative);) {
        --row;
        if (DC_ROW_SHOWS(machine, menu, row))
            return row;
    }
    const dc_row below = dc_next_row(machine, menu, hidden, true);
    return below != DC_NO_ROW ? below : dc_next_row(machine, menu, hidden, false);
}
#endif

static dc_row dc_remembered_row(struct dc_machine *machine, const struct dc_menu *menu)
{
    (void)menu;
#if DC_HAS_MENU_VARIABLES
    const dc_index variable = dc_read_id(menu->variable);
    if (variable != DC_NONE) {
        const int32_t number = dc_number_of(machine, variable, DC_AS_SHOWN);
        if (number < 0)
            return 0;
        return number < (int32_t)DC_NO_ROW ? (dc_row)number : DC_NO_ROW;
    }
#endif
    return machine->open[0].selection;
}

DC_API dc_row dc_selected_row(struct dc_machine *machine, const struct dc_menu *menu)
{
    const dc_row count = dc_row_count(machine, menu);
    dc_row row = dc_remembered_row(machine, menu);
    if (count == 0)
        return DC_NO_ROW;
    if (row >= count)
        row = (dc_row)(count - 1);
#if DC_HAS_CONDITIONS
    if (!DC_ROW_SHOWS(machine, menu, row))
        return dc_stand_in(machine, menu, row);
#endif
    return row;
}

DC_API bool dc_find_selection(struct dc_machine *machine, struct dc_selection *selection)
{
    const uint8_t *link = dc_follow(DC_DESIGN(machine), dc_current_screen(machine)->menus);
    for (; link && dc_read_offset(link) != 0; link += sizeof(dc_link)) {
        const struct dc_menu *menu = DC_FOLLOW(dc_menu, DC_DESIGN(machine), link);
        const dc_row row =
            dc_holds(machine, menu->when, DC_AS_SHOWN) ? dc_selected_row(machine, menu) : DC_NO_ROW;
        if (row != DC_NO_ROW) {
            selection->menu = menu;
            selection->item = dc_item_of(menu, row);
            selection->row = row;
            return true;
        }
    }
    return false;
}

DC_API dc_index dc_selected_variable(struct dc_machine *machine)
{
    struct dc_selection selection;
    return dc_find_selection(machine, &selection) ? dc_read_id(selection.item->edited) : DC_NONE;
}

static void dc_select(struct dc_machine *machine, const struct dc_menu *menu, dc_row row)
{
    (void)menu;
#if DC_HAS_MENU_VARIABLES
    const dc_index variable = dc_read_id(menu->variable);
    if (variable != DC_NONE) {
        dc_set_number(machine, variable, row, DC_BY_USER);
        return;
    }
#endif
    machine->open[0].selection = row;
}

DC_API bool dc_move_selection(struct dc_machine *machine, bool is_down)
{
    struct dc_selection selection;
    if (!dc_find_selection(machine, &selection))
        return false;
    const uint8_t flags = dc_read_byte(selection.menu->flags);
    if (DC_HAS_FOCUS && flags & DC_IS_FOCUS_ORDER && dc_read_byte(selection.menu->item_count) == 1)
        return false;
    dc_row row = dc_next_row(machine, selection.menu, selection.row, is_down);
    if (row == DC_NO_ROW)
        row = DC_HAS_MENU_WRAP && flags & DC_MENU_WRAPS
                  ? dc_next_row(machine, selection.menu, DC_NO_ROW, is_down)
                  : selection.row;
#if DC_HAS_ROW_SCROLL
    if (row != selection.row)
        dc_restart_clock(&machine->selection_clock);
#endif
    dc_select(machine, selection.menu, row);
    return true;
}

DC_API bool dc_item_takes_ok(struct dc_machine *machine)
{
    struct dc_selection selection;
    if (!dc_find_selection(machine, &selection))
        return false;
    /* The firmware must read the row that the user saw, which may stand in for one that has gone. */
    if ((DC_HAS_CONDITIONS || DC_HAS_LISTS) && dc_read_byte(selection.menu->flags) & DC_MENU_VARIES)
        dc_select(machine, selection.menu, selection.row);
#if DC_HAS_EDITS
    if (dc_read_id(selection.item->edited) != DC_NONE) {
        if (dc_edit_takes_ok(machine, dc_read_id(selection.item->edited)))
            (void)dc_run_action(machine, selection.item->action);
        return true;
    }
#endif
    return dc_run_action(machine, selection.item->action);
}

#endif

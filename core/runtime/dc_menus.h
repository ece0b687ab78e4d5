/* SPDX-License-Identifier: MIT-0 */
/* The selection in menus, and the focus among a screen's fields. */
#ifndef DC_MENUS_H
#define DC_MENUS_H

#include "dc_machine.h"

DC_BEGIN_C

struct dc_selection
{
    const struct dc_menu *menu;
    const struct dc_item *item;
    dc_row row;
};

#if DC_HAS_MENUS

/* The nearest row that shows below or above `row`, or DC_NO_ROW. From DC_NO_ROW, the first or the last. */
DC_API dc_row dc_next_row(struct dc_machine *machine, const struct dc_menu *menu, dc_row row, bool is_down);
/* DC_NO_ROW if no row shows. */
DC_API dc_row dc_selected_row(struct dc_machine *machine, const struct dc_menu *menu);
/* Finds the menu that takes the keys. False if the screen has none. */
DC_API bool dc_find_selection(struct dc_machine *machine, struct dc_selection *selection);
/* The variable that OK would edit, or DC_NONE. */
DC_API dc_index dc_selected_variable(struct dc_machine *machine);

/* These two say whether they had a use for the key. */
DC_API bool dc_move_selection(struct dc_machine *machine, bool is_down);
DC_API bool dc_item_takes_ok(struct dc_machine *machine);

#else
#define dc_move_selection(machine, is_down) false
#define dc_item_takes_ok(machine) false
#endif

DC_END_C

#endif

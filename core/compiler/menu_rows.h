#pragma once

#include "core/compiler/moment.h"
#include "core/design/resolve.h"

/// Which rows of a menu show at a moment, and which is selected. Keys are the machine's business.
namespace dotcell {

/// Whether the item never shows together with the one before it, as Resume with Pause.
bool isAlternative(const Menu &menu, int item);

/// The items whose conditions hold, or every row of the list.
std::vector<int> shownRows(const Menu &menu, const Design &design, const Moment &moment);

/// One of `shown`, which must not be empty. A hidden row gives way to an alternative before it, else to the
/// next row, else to the last.
int selectedRow(const Menu &menu, const std::vector<int> &shown, const Design &design, const Moment &moment);

/// The first row that a menu shows, among `count`. The selection stays near the middle.
inline int topRow(int selected, int count, int height)
{
    return std::clamp(selected - height / 2, 0, std::max(0, count - height));
}

/// The variable that OK edits; null if the item names none that can be edited.
const Variable *editedVariable(const MenuItem &item, const Design &design);

/// The fields of a screen that can be edited, in reading order, as a menu that nothing draws.
struct FocusOrder
{
    Menu menu;
    std::vector<int> fields; ///< For each item, its position among the placed elements.

    FocusOrder(const Design &design, const std::vector<Placed> &placed);
};

} // namespace dotcell

#pragma once

#include "core/design/design.h"

namespace dotcell {

/// Everything beside the design that decides what a panel shows.
struct Moment
{
    int screen = 0;
    int language = 0;
    uint32_t millis = 0; ///< Since the screen was entered.
    /// A variable that is absent here has its sample value.
    QHash<QString, int> numbers;
    QHash<QString, QString> texts;
};

/// Carries out "name=value". A number outside the variable's range is taken, as firmware would.
Result<> setVariable(Moment &moment, const Design &design, const QString &assignment);

/// The one that events act on; null if the screen has none with items.
const Menu *firstMenu(const Screen &screen);

/// Follows the screen's link for the event. Without one, up and down move the selection of the
/// screen's first menu. On OK, the selected item's target comes before the link.
void applyEvent(Moment &moment, const Design &design, Event event);

} // namespace dotcell

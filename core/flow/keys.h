#pragma once

#include "core/flow/links.h"

#include <set>

namespace dotcell {

struct KeyUse
{
    QString key;  ///< "OK", or for the timeout "After 3 s".
    QString does; ///< "when heating is On: open wait; otherwise: call start"
};

/// What each event does on a screen while nothing is being edited, with everything that can have a use for
/// it in the order in which they are asked. An event that does nothing is left out. `beneath` is the
/// screen's entry in Stacks::beneath, and `language` picks the labels.
std::vector<KeyUse> keyUsesOf(const Design &design, int screen, const std::set<int> &beneath,
                              int language = 0);

} // namespace dotcell

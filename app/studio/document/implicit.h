#pragma once

#include "app/studio/document/patch.h"

/// The studio looks after the variables that it makes.
namespace dotcell {

/// The implicit variables that the patch would leave without a use.
QStringList orphanedBy(const Patch &patch, const Design &design);

/// Where a variable just fitted its element, and the element has changed, it is made to fit again: a
/// menu's position to its items, and an implicit one to the options, digits or width that show it.
Patch followingVariables(const std::vector<Element> &before, const std::vector<Element> &after,
                         const Design &design);

} // namespace dotcell

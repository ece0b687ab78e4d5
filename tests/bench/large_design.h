#pragma once

#include "core/design/design.h"

namespace dotcell {

/// In two languages, with seven elements a screen, among them a bar, a choice and an animation.
Design largeDesign(int screenCount);

} // namespace dotcell

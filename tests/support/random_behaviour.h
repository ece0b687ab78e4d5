#pragma once

#include "tests/support/random_design.h"

namespace dotcell {

/// A random design that uses every kind of variable, condition, action, menu and component, less the
/// elements that would be errors.
Design workingDesign(RandomDesigns &random, const Hardware &hardware);

} // namespace dotcell

#pragma once

#include "core/compiler/wordsmith.h"
#include "core/design/resolve.h"

namespace dotcell {

/// Always gives a shape, and reports what is wrong through `words`. `room` is the number of columns from
/// the element to the panel's right edge.
Shape shapeOf(const Element &element, Wordsmith &words, int room, bool isSmooth);

} // namespace dotcell

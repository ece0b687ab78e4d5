#pragma once

#include "core/design/artwork.h"
#include "core/panel/hardware.h"

namespace dotcell {

/// The slots that a glyph takes by itself: those of its fullest frame, under the table that suits it best.
int slotsFor(const Artwork &artwork, const Hardware &hardware);

} // namespace dotcell

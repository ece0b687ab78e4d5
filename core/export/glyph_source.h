#pragma once

#include "core/design/design.h"

namespace dotcell {

/// A C array with eight bytes for each cell of each frame, and its dots in comments.
QString glyphAsC(const QString &name, const Artwork &artwork);

} // namespace dotcell

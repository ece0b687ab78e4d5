#pragma once

#include "core/import/imported.h"
#include "core/support/progress.h"

namespace dotcell {

struct ImageOptions
{
    std::optional<int> threshold; ///< From 1 to 255.
    bool inverts = false;
    std::optional<int> scale; ///< Pixels for each dot; found from the image unless told.
    bool splits = false;      ///< A glyph for each different cell, rather than one picture.
};

/// Adds an image as a glyph of one cell or several, animated if it has frames. An image that is no
/// pixel art and has too many pixels is shrunk to fit `room`, in cells.
Result<> importImage(Imported &imported, const QByteArray &bytes, const QString &name,
                     const ImageOptions &options, QSize room, const Progress &progress = carryOn);

} // namespace dotcell

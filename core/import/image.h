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
    /// The size in cells, instead of a scale. Given one of the two, the other follows from the image's shape.
    std::optional<int> columns;
    std::optional<int> rows;
};

/// Adds an image as a glyph of one cell or several, animated if it has frames. An image that is no
/// pixel art and has too many pixels is shrunk to fit the module.
Result<> importImage(Imported &imported, const QByteArray &bytes, const QString &name,
                     const ImageOptions &options, const Hardware &hardware,
                     const Progress &progress = carryOn);

} // namespace dotcell

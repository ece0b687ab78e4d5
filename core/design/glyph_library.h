#pragma once

#include "core/design/artwork.h"

#include <QString>

namespace dotcell {

struct LibraryGlyph
{
    QString name;
    QString keywords;
    Artwork artwork;

    /// Whether each word of `search` is part of the name or the keywords.
    bool matches(const QString &search) const;
};

/// Dotcell's own icons, by subject.
const std::vector<LibraryGlyph> &glyphLibrary();

} // namespace dotcell

#pragma once

#include "core/design/artwork.h"

#include <QStringList>

namespace dotcell {

struct LibraryGlyph
{
    QString name;
    QStringList subjects; ///< Which it shares with its neighbours.
    Artwork artwork;
    QStringList synonyms;
};

/// Dotcell's own icons, by subject.
const std::vector<LibraryGlyph> &glyphLibrary();

/// The positions of the icons that have, for each word of `search`, a name, synonym or subject that starts
/// with it. The best come first.
std::vector<int> searchLibrary(const QString &search);

} // namespace dotcell

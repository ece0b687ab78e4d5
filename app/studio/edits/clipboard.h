#pragma once

#include "app/studio/document/workspace.h"

#include <QMimeData>

namespace dotcell {

/// The selected elements as a small design with the glyphs, variables and components that they use, so that
/// they can go into another design; and for other programs, what their cells read. Null if nothing is
/// selected.
std::unique_ptr<QMimeData> copySelection(const Workspace &workspace);
bool hasElements(const QMimeData &data);
/// Elements keep their place if it is free, and else go to the first free one from the caret on.
/// A glyph or variable whose name is taken by a different one is renamed. Text is typed at the caret.
void paste(Workspace &workspace, const QMimeData &data);

/// One frame of a glyph, for the glyph editor of this design or another.
std::unique_ptr<QMimeData> copyFrame(const Artwork &frame);
std::optional<Artwork> frameIn(const QMimeData *data);

} // namespace dotcell

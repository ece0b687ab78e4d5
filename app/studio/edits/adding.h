#pragma once

#include "app/studio/document/workspace.h"
#include "core/design/glyph_library.h"

/// New things on the screen in hand. Each call is one undo step.
namespace dotcell {

/// Adds an element that shows something at once, with a variable or glyph of its own if it needs
/// one. Without a place, it goes to the first free one from the caret on.
void addElement(Workspace &workspace, ElementKind kind, std::optional<QPoint> place = {},
                const QString &glyph = {});
QSize starterSize(const Workspace &workspace, ElementKind kind, const QString &glyph = {});

/// Returns the name that it got.
QString addGlyph(Document &document, const QString &wanted, const Artwork &artwork);
/// Types the glyph at the place or the caret if it can, and else adds a picture of it.
void putGlyph(Workspace &workspace, const QString &name, std::optional<QPoint> place = {});
/// The same, after copying it into the design.
void putLibraryGlyph(Workspace &workspace, const LibraryGlyph &glyph, std::optional<QPoint> place = {});

/// The corner nearest to that of `box` from which it fits the glass.
QPoint keptOnGlass(const Module &module, QRect box);
/// The first from the caret on; the caret's own if there is none.
QPoint freePlace(const Workspace &workspace, QSize size);

} // namespace dotcell

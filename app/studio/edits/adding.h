#pragma once

#include "app/studio/document/workspace.h"
#include "core/design/glyph_library.h"

/// New things on the sheet. Each call is one undo step.
namespace dotcell {

/// Adds an element that shows something at once, with a variable or glyph of its own if it needs
/// one. Without a place, it goes to the first free one from the caret on.
void addElement(Workspace &workspace, ElementKind kind, std::optional<QPoint> place = {},
                const QString &glyph = {});
QSize starterSize(const Workspace &workspace, ElementKind kind, const QString &glyph = {});

/// Returns the name that it got.
QString addGlyph(Document &document, const QString &wanted, const Artwork &artwork);
/// Copies it into the design unless it is there, and returns its name there.
QString adoptGlyph(Document &document, const LibraryGlyph &glyph, int gesture = 0);
/// Types the glyph if the place or the caret is in words, and else adds a picture of it.
void putGlyph(Workspace &workspace, const QString &name, std::optional<QPoint> place = {});
/// The same, after copying it into the design.
void putLibraryGlyph(Workspace &workspace, const LibraryGlyph &glyph, std::optional<QPoint> place = {});

/// Whether the sheet may have this many elements more. If not, the status bar says so.
bool hasRoomFor(Workspace &workspace, size_t elements);
/// What a new element needs so as to take turns with those that are hidden at these cells.
Condition conditionAt(const Workspace &workspace, const QRect &cells);

/// The corner nearest to that of `box` from which it fits the glass.
QPoint keptOnGlass(const Module &module, QRect box);
/// The first from the caret on; the caret's own if there is none.
QPoint freePlace(const Workspace &workspace, QSize size);

} // namespace dotcell

#pragma once

#include "app/studio/document/workspace.h"

/// Edits to the screen in hand, in the language in hand.
namespace dotcell {

/// Types markup at the caret, which moves on. It overwrites, as a panel does; it extends the text
/// that ends at or one cell before the caret, and else starts a new one. False if it met the edge,
/// or an element that is not one left-aligned line of text.
bool typeMarkup(Workspace &workspace, const QString &markup, int gesture = 0);
/// Blanks a cell of text. False if there is another kind of element.
bool eraseCell(Workspace &workspace, QPoint cell, int gesture);

/// Adds an element that shows something at once, with a variable or glyph of its own if it needs
/// one. It goes to the first free place from the caret on.
void addElement(Workspace &workspace, ElementKind kind, const QString &glyph = {});
/// By as much of `offset` as keeps the selected element on the glass. The caret goes with it.
void moveSelected(Workspace &workspace, QPoint offset, int gesture);
void deleteSelected(Workspace &workspace);

} // namespace dotcell

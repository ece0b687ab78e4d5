#pragma once

#include "app/studio/document/workspace.h"

/// Text on the screen in hand, in the language in hand.
namespace dotcell {

/// Types markup at the caret, which moves on. It overwrites, as a panel does; it extends the text
/// that ends at or one cell before the caret, and else starts a new one. False if it met the edge,
/// or an element that is not one left-aligned line of text.
bool typeMarkup(Workspace &workspace, const QString &markup, int gesture = 0);
/// Types plain text, each line under the start of the last. Returns how many characters found no room.
int typeLines(Workspace &workspace, QString text);
/// Blanks a cell of text. False if there is another kind of element.
bool eraseCell(Workspace &workspace, QPoint cell, int gesture);

} // namespace dotcell

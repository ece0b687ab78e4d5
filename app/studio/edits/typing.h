#pragma once

#include "app/studio/document/workspace.h"

/// Text on the sheet, in the language in hand.
namespace dotcell {

/// Types markup at the caret, which moves on. Text that is centred, set right or wrapped flows around
/// it, as does any text in insert mode. Elsewhere it overwrites, as a panel does; it extends the text
/// that ends at the caret, or a typed space before it, and else starts a new one. False if it met the
/// edge, or an element that has no words to type on.
bool typeMarkup(Workspace &workspace, const QString &markup, int gesture = 0);
/// What found no room.
struct LeftOut
{
    int characters = 0;
    int firstLine = 1;
};
/// Types plain text, each line under the start of the last.
LeftOut typeLines(Workspace &workspace, QString text);
/// In text that flows, removes the character at or before the caret. False anywhere else.
bool removeCharacter(Workspace &workspace, bool isBackwards, int gesture);
/// Whether the caret is in or just after the words of the selected element.
bool isInText(const Workspace &workspace);
/// Moves the caret, and keeps the text that ends just before it selected, so that typing goes on in it.
void stepBackTo(Workspace &workspace, QPoint cell);
/// Blanks a cell of text. False if there is another kind of element.
bool eraseCell(Workspace &workspace, QPoint cell, int gesture);

} // namespace dotcell

#pragma once

#include "app/studio/document/workspace.h"
#include "core/design/markup.h"

/// Typing on the words of an element that is no text: a menu's row, the option that a choice shows, or a
/// marquee.
namespace dotcell {

/// As the language shows it.
QString wordsIn(const LocalText &text, const Design &design, const QString &language);
/// A text that is the same in all languages stays so.
void setWords(LocalText &text, const QString &words, const Design &design, const QString &language);
/// Whether another language's words stand in for it. Typing at their start replaces them whole.
bool isBorrowed(const LocalText &text, const Workspace &workspace);
/// The one that shows for a value; -1 if there are none.
int optionFor(const std::vector<Entry> &options, int value);

bool isAtLabel(const Workspace &workspace);
/// False if there is no label, or no room in it.
bool typeInLabel(Workspace &workspace, const std::vector<MarkupCell> &cells, int gesture);
/// Removes the character at or before the caret. A menu's row that is empty already goes itself.
/// False if there was nothing to remove.
bool eraseInLabel(Workspace &workspace, bool isBackwards, int gesture);

/// Up and down go through all of a menu's rows, also those out of view. False at its ends.
bool stepThroughRows(Workspace &workspace, int step);
/// Goes to the start of the next row, and adds one after the last. On an empty last row it removes that
/// row and returns false, as it does outside a menu.
bool breakRow(Workspace &workspace, int gesture);

} // namespace dotcell

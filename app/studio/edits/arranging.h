#pragma once

#include "app/studio/document/workspace.h"

/// Edits to the selected elements.
namespace dotcell {

/// By as much of `offset` as keeps them on the glass. The caret goes with them.
void moveSelection(Workspace &workspace, QPoint offset, int gesture = 0);
/// Lines several up with each other, and a single one with the glass.
void alignSelection(Workspace &workspace, Qt::AlignmentFlag side);
void deleteSelection(Workspace &workspace);

/// The cells by which the element grows at a time; 0 in a direction in which it cannot.
QSize growthOf(const Element &element);
/// Grows the single selected element by whole steps of that, as far as the glass goes, or shrinks it.
void resizeSelected(Workspace &workspace, QPoint steps, int gesture = 0);

} // namespace dotcell

#pragma once

#include "app/studio/document/workspace.h"

#include <QMenu>

/// Menus with an entry for each display library, which put a snippet on the clipboard.
namespace dotcell {

QMenu *copyScreenAsMenu(Workspace &workspace, QWidget *parent);
/// `glyph` gives the name of the one in hand.
QMenu *copyGlyphAsMenu(Workspace &workspace, const std::function<QString()> &glyph, QWidget *parent);

} // namespace dotcell

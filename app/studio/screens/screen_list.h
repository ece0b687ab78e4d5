#pragma once

#include "app/studio/document/workspace.h"

#include <QWidget>

namespace dotcell {

/// The design's screens as live thumbnails. The list's actions() are those of the Screen menu.
QWidget *makeScreenList(Workspace &workspace);

} // namespace dotcell

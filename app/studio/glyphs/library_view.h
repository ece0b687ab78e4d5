#pragma once

#include "app/studio/document/workspace.h"

#include <QWidget>

namespace dotcell {

/// The bundled icons, to search and put on the screen.
QWidget *makeLibraryView(Workspace &workspace);

} // namespace dotcell

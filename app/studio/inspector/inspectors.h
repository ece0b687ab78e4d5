#pragma once

#include "app/studio/document/workspace.h"

#include <QWidget>

namespace dotcell {

/// The properties of the selected element, and of the screen.
QWidget *makeInspector(Workspace &workspace);
/// The design's variables, with the properties of the chosen one.
QWidget *makeVariableEditor(Workspace &workspace);

} // namespace dotcell

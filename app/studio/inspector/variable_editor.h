#pragma once

#include "app/studio/document/workspace.h"

#include <QWidget>

namespace dotcell {

/// The design's variables, with the properties of the chosen one. It follows the selected element.
QWidget *makeVariableEditor(Workspace &workspace);

} // namespace dotcell

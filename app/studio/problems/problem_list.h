#pragma once

#include "app/studio/document/workspace.h"

#include <QWidget>

namespace dotcell {

/// The problems of the whole design, errors first. Choosing one jumps to its cell.
QWidget *makeProblemList(Workspace &workspace);

} // namespace dotcell

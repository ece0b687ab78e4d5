#pragma once

#include "app/studio/document/workspace.h"

#include <QWidget>

namespace dotcell {

/// The design's scenarios, each marked as passing or failing: to record, replay and edit step by step.
QWidget *makeScenarioView(Workspace &workspace);

} // namespace dotcell

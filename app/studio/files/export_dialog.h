#pragma once

#include "app/studio/document/workspace.h"
#include "app/studio/files/design_files.h"

namespace dotcell {

/// Shows the files that an export would give, writes them, and says so on `banner`. False if the design's
/// errors stand in the way.
bool exportSource(QWidget *window, Banner &banner, Workspace &workspace, const DesignFiles &files);

} // namespace dotcell

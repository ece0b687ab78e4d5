#pragma once

#include "app/studio/document/workspace.h"

namespace dotcell {

/// The digit that stands for one of the design's own events; empty where the digits have run out.
QString keyForOwnEvent(qsizetype position);

/// While the design plays, the keys that stand for the product's reach it from wherever the focus is in
/// `controls`' window, so that no slider, list or box keeps them. Only text that is being typed does.
void routePlayKeys(Workspace &workspace, QWidget *controls);

} // namespace dotcell

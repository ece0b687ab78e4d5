#pragma once

#include "app/studio/document/workspace.h"

#include <QAction>
#include <QWidget>

namespace dotcell {

/// What trying a design takes: its keys, the values that the firmware would feed it, and a log of what
/// the firmware would hear.
class PlayControls : public QWidget
{
public:
    PlayControls(Workspace &workspace, QAction *play);
};

} // namespace dotcell

#pragma once

#include "app/studio/document/workspace.h"

#include <QWidget>

namespace dotcell {

/// Lets the user pick a module by its picture, and say how it is wired. The settings returned always resolve.
std::optional<HardwareSettings> askHardware(QWidget *parent, const QString &title,
                                            const HardwareSettings &initial);
/// The same for the open design, as one step of undo.
void editHardware(QWidget *parent, Workspace &workspace);

} // namespace dotcell

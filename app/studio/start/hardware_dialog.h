#pragma once

#include "core/panel/hardware.h"

#include <QWidget>

namespace dotcell {

/// Lets the user pick a module by its picture, and say how it is wired. The settings returned always resolve.
std::optional<HardwareSettings> askHardware(QWidget *parent, const QString &title,
                                            const HardwareSettings &initial);

} // namespace dotcell

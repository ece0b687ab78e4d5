#pragma once

#include "core/panel/hardware.h"

#include <QWidget>

namespace dotcell {

/// Lets the user change the settings. Those returned always resolve.
std::optional<HardwareSettings> askHardware(QWidget *parent, const HardwareSettings &initial);

} // namespace dotcell

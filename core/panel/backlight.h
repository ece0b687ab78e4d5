#pragma once

#include "core/panel/hardware.h"

namespace dotcell {

/// Whether there is one that can be switched, as on a backpack.
inline bool hasBacklight(const Hardware &hardware)
{
    return hardware.bus == Bus::Pcf8574 && hardware.wiring.backpackBit(Signal::Backlight) != unwired;
}

} // namespace dotcell

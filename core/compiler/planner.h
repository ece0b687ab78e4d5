#pragma once

#include "core/compiler/panel_state.h"
#include "core/panel/hardware.h"
#include "core/panel/stream.h"

namespace dotcell {

struct Plan
{
    Stream stream;
    PanelState state; ///< What the panel holds afterwards.
};

/// From any state, cold or warm: start-up and the picture.
Plan planStart(const Hardware &hardware, const PanelPicture &picture);

/// The same without the start-up, for a caller that sends that first, in the picture's font.
Plan planFirstPaint(const Hardware &hardware, const PanelPicture &picture);

/// The cheapest way to the picture. It assumes nothing about the address counter.
Plan planUpdate(const Hardware &hardware, const PanelState &from, const PanelPicture &picture);

/// The same between two states whose slots are given.
Stream planChange(const Hardware &hardware, const PanelState &from, const PanelState &to);

} // namespace dotcell

#pragma once

#include "core/compiler/compiler.h"
#include "core/emulator/frame.h"
#include "core/panel/backlight.h"

namespace dotcell {

/// What the emulator shows for the stream that starts a panel and draws the picture, `millis` after
/// the panel lights. Nothing else in the program draws a design.
Frame previewOf(const Hardware &hardware, const PanelPicture &picture, uint32_t millis = 0);

inline Frame previewOf(const Compiler &compiler, const Moment &moment)
{
    return previewOf(compiler.hardware(), compiler.picture(moment), moment.millis);
}

/// A turned picture as seen on a panel that is mounted upside down; any other as it is.
Frame upright(Frame frame);

} // namespace dotcell

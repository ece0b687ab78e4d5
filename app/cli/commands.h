#pragma once

#include "app/cli/arguments.h"
#include "core/emulator/frame.h"

namespace dotcell {

/// import, check, render, compile, export and push.
std::vector<Command> designCommands();
/// modules, font and replay, which need no design.
std::vector<Command> panelCommands();

/// The plain-text formats of a frame, then png.
QStringList frameFormatNames();
/// `format` is a position in frameFormatNames().
QByteArray frameAs(const Frame &frame, int format, const Module &module);

} // namespace dotcell

#pragma once

#include "app/cli/arguments.h"
#include "core/emulator/frame.h"

namespace dotcell {

/// check, render, compile and export.
std::vector<Command> designCommands();
/// cost and wear.
std::vector<Command> analysisCommands();
/// Those that bring existing work in.
std::vector<Command> importCommands();
/// Those that talk to a board.
std::vector<Command> linkCommands();
/// modules, font and replay, which need no design.
std::vector<Command> panelCommands();

/// The plain-text formats of a frame, then the still pictures.
QStringList frameFormatNames();
QByteArray frameAs(const Frame &frame, const QString &format, const Module &module, int dotPitch);

/// Swaps the running application for one that has the system's fonts and still needs no display.
void loadFonts();

} // namespace dotcell

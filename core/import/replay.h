#pragma once

#include "core/emulator/emulator.h"

namespace dotcell {

struct ReplayOptions
{
    EmulatorOptions emulator;
    QMap<QString, Signal> signalNames;
    std::function<void(const Instruction &)> listener;
};

struct Replay
{
    Emulator emulator;
    std::vector<Error> doubts; ///< Signs that the file is incomplete or misread, although it could be played.
};

/// Plays a stream listing or a VCD capture, whichever `input` holds, without keeping it in memory.
Result<Replay> replay(QIODevice &input, const Hardware &hardware, const ReplayOptions &options = {});

} // namespace dotcell

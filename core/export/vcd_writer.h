#pragma once

#include "core/emulator/findings.h"
#include "core/panel/bus.h"

#include <QIODevice>

namespace dotcell {

/// Writes pin levels as a value change dump with a time scale of 1 ns.
class VcdWriter
{
public:
    VcdWriter(QIODevice &output, SignalMask wires, SignalMask levels);

    void change(Nanos time, SignalMask levels);

private:
    void writeLevels(Nanos time, SignalMask wires);

    QIODevice &mOutput;
    SignalMask mWires;
    SignalMask mLevels;
};

} // namespace dotcell

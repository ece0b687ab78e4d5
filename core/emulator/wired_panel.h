#pragma once

#include "core/emulator/emulator.h"

namespace dotcell {

/// An emulated panel on the pins of a board, with the pull resistors of docs/bridge.md.
/// A line that nobody drives or pulls keeps its level. In the pin masks, bit n is Arduino pin n.
class WiredPanel
{
public:
    WiredPanel(const Hardware &hardware, const EmulatorOptions &options);

    /// The board's output pins and their levels from `time` on.
    void setBoard(Nanos time, uint32_t outputs, uint32_t levels);
    /// When the panel next changes a line by itself, as a read's access time runs out.
    Nanos nextChange() const;
    /// Lets such a change happen if it is due.
    void advance(Nanos time);
    /// The levels that the board reads.
    uint32_t boardLevels() const;

    SignalMask wiredSignals() const { return mWired; }
    SignalMask levels() const { return mLevels; }
    void setObserver(std::function<void(Nanos, SignalMask)> observer) { mObserver = std::move(observer); }
    Emulator &emulator() { return mEmulator; }

private:
    SignalMask resolve(Nanos time) const;
    void settle(Nanos time);
    SignalMask signalsAt(uint32_t pins) const;

    Emulator mEmulator;
    std::array<int, signalCount> mPins;
    SignalMask mWired = 0;
    SignalMask mPulled = 0;
    SignalMask mRestLevels = 0;
    SignalMask mHostDriven = 0;
    SignalMask mHostLevels = 0;
    SignalMask mLevels = 0;
    std::function<void(Nanos, SignalMask)> mObserver;
};

} // namespace dotcell

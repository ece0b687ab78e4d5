#pragma once

#include "core/emulator/emulator.h"

namespace dotcell {

/// Bit n is the board's pin n.
using PinMask = uint64_t;

/// The panel's end of an open line drifts high.
enum class LineFault { StuckLow, StuckHigh, Open };
DOTCELL_SPELLINGS(LineFault, "low", "high", "open")

/// An emulated panel on the pins of a board, with the pull resistors of docs/bridge.md.
/// A line that nobody drives or pulls keeps its level.
class WiredPanel
{
public:
    WiredPanel(const Hardware &hardware, const EmulatorOptions &options);

    /// The board's output pins and their levels from `time` on.
    void setBoard(Nanos time, PinMask outputs, PinMask levels);
    /// When the panel next changes a line by itself, as a read's access time runs out.
    Nanos nextChange() const;
    /// Lets such a change happen if it is due.
    void advance(Nanos time);
    /// The levels that the board reads.
    PinMask boardLevels() const;

    void breakLine(Signal signal, LineFault fault);
    /// The panel neither hears nor answers until powerOn().
    void powerOff() { mIsPowered = false; }
    /// Puts a new emulator in the place of the old, with its clock at 0.
    void powerOn(Nanos time);

    SignalMask wiredSignals() const { return mWired; }
    /// At the board's end.
    SignalMask levels() const { return mLevels; }
    void setObserver(std::function<void(Nanos, SignalMask)> observer) { mObserver = std::move(observer); }
    Emulator &emulator() { return mEmulator; }

private:
    SignalMask resolve(Nanos time) const;
    void settle(Nanos time);
    SignalMask signalsAt(PinMask pins) const;

    Emulator mEmulator;
    std::array<int, signalCount> mPins;
    SignalMask mWired = 0;
    SignalMask mPulled = 0;
    SignalMask mRestLevels = 0;
    SignalMask mHostDriven = 0;
    SignalMask mHostLevels = 0;
    SignalMask mLevels = 0;
    PinMask mLastDriven = 0;             ///< What a pin that leads nowhere reads.
    std::array<SignalMask, 3> mBroken{}; ///< By LineFault.
    bool mIsPowered = true;
    Nanos mPoweredAt = 0;
    std::function<void(Nanos, SignalMask)> mObserver;
};

} // namespace dotcell

#pragma once

#include "tests/support/helpers.h"

/// The time to rewrite every cell, at the pins.
namespace dotcell {

/// Notes when an emulator carries out writes, from now on.
class WriteTimes
{
public:
    explicit WriteTimes(Emulator &emulator);
    ~WriteTimes() { mEmulator.controller().setListener({}); }
    Q_DISABLE_COPY_MOVE(WriteTimes)

    Nanos last() const { return mTimes.back(); }
    /// From the first write to the last, and the average time of one more, since the limit counts each.
    double millis() const;

private:
    Emulator &mEmulator;
    std::vector<Nanos> mTimes;
};

struct RewriteCase
{
    QString title;
    Hardware hardware;
    int busyMicros;
    const char *figures; ///< The limit, the target and the peers.

    EmulatorOptions options() const
    {
        return {.earlyWrites = EarlyWrites::DropIfBusy, .busyTime = micros(busyMicros)};
    }
    /// Ends the program unless the panel shows the second screen, with no finding.
    void print(const WriteTimes &writes, const Emulator &emulator) const;
};

std::vector<RewriteCase> rewriteCases();
/// Two screens that differ in every cell.
Design twoFullScreens(const Hardware &hardware);

} // namespace dotcell

#include "core/emulator/wired_panel.h"

namespace dotcell {

namespace {

/// A real panel's address is strapped, whether or not the user has named it.
Hardware strapped(Hardware hardware)
{
    hardware.addressIsGiven = true;
    return hardware;
}

} // namespace

WiredPanel::WiredPanel(const Hardware &hardware, const EmulatorOptions &options)
    : mEmulator(strapped(hardware), options), mPins(hardware.wiring.board), mWired(signalsAt(~PinMask()))
{
    SignalMask pulledUp = maskOf(Signal::Cs) | maskOf(Signal::Res);
    if (is8080(hardware.bus))
        pulledUp |= maskOf(Signal::E) | maskOf(Signal::Rw);
    if (usesI2c(hardware.bus))
        pulledUp |= maskOf(Signal::Scl) | maskOf(Signal::Sda);
    mPulled = pulledUp | maskOf(Signal::E) | ~mWired;
    mRestLevels = (pulledUp & mWired) | (tiedLevels(hardware.bus) & ~mWired);
    // SCL rests high, so that the board's first level is no clock edge where /CS is tied low.
    mLevels = mRestLevels | (maskOf(Signal::Scl) & mWired);
    mEmulator.sample({0, mLevels, 0});
}

SignalMask WiredPanel::signalsAt(PinMask pins) const
{
    SignalMask found = 0;
    for (int signal = 0; signal < signalCount; ++signal) {
        if (mPins[signal] != unwired && (pins >> mPins[signal] & 1))
            found |= SignalMask{1} << signal;
    }
    return found;
}

PinMask WiredPanel::boardLevels() const
{
    PinMask pins = mLastDriven;
    for (int signal = 0; signal < signalCount; ++signal) {
        const PinMask pin = mPins[signal] == unwired ? 0 : PinMask{1} << mPins[signal];
        pins = mLevels >> signal & 1 ? pins | pin : pins & ~pin;
    }
    return pins;
}

void WiredPanel::setBoard(Nanos time, PinMask outputs, PinMask levels)
{
    advance(time);
    mLastDriven = (mLastDriven & ~outputs) | (levels & outputs);
    mHostDriven = signalsAt(outputs);
    mHostLevels = signalsAt(levels);
    settle(time);
}

Nanos WiredPanel::nextChange() const
{
    const PanelDrive &drive = mEmulator.drive();
    return mIsPowered && drive.lines != 0 && drive.from > mEmulator.now() ? mPoweredAt + drive.from
                                                                          : std::numeric_limits<Nanos>::max();
}

void WiredPanel::breakLine(Signal signal, LineFault fault)
{
    mBroken[static_cast<size_t>(fault)] |= maskOf(signal);
}

void WiredPanel::powerOn(Nanos time)
{
    mEmulator = Emulator(mEmulator.controller().hardware(), mEmulator.controller().options());
    mIsPowered = true;
    mPoweredAt = time;
    settle(time);
}

void WiredPanel::advance(Nanos time)
{
    if (const Nanos due = nextChange(); due <= time)
        settle(due);
}

SignalMask WiredPanel::resolve(Nanos time) const
{
    const auto overlay = [](SignalMask base, SignalMask lines, SignalMask levels) {
        return (base & ~lines) | (levels & lines);
    };
    const PanelDrive &drive = mEmulator.drive();
    SignalMask levels = overlay(mLevels, mPulled, mRestLevels);
    const auto [low, high, open] = mBroken;
    if (mIsPowered && mPoweredAt + drive.from <= time)
        levels = overlay(levels, drive.lines & mWired & ~open, drive.levels);
    return overlay(overlay(levels, mHostDriven, mHostLevels), low | high, high);
}

// The panel may answer an edge at once, as with an I2C acknowledge.
void WiredPanel::settle(Nanos time)
{
    do {
        mLevels = resolve(time);
        if (mIsPowered)
            mEmulator.sample(
                {time - mPoweredAt, mLevels | mBroken[static_cast<size_t>(LineFault::Open)], mHostDriven});
    } while (resolve(time) != mLevels);
    if (mObserver)
        mObserver(time, mLevels);
}

} // namespace dotcell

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
    : mEmulator(strapped(hardware), options), mPins(hardware.wiring.board), mWired(signalsAt(~0U))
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

SignalMask WiredPanel::signalsAt(uint32_t pins) const
{
    SignalMask found = 0;
    for (int signal = 0; signal < signalCount; ++signal) {
        if (mPins[signal] != unwired && (pins >> mPins[signal] & 1))
            found |= SignalMask{1} << signal;
    }
    return found;
}

uint32_t WiredPanel::boardLevels() const
{
    uint32_t pins = 0;
    for (int signal = 0; signal < signalCount; ++signal) {
        if (mPins[signal] != unwired && (mLevels >> signal & 1))
            pins |= 1U << mPins[signal];
    }
    return pins;
}

void WiredPanel::setBoard(Nanos time, uint32_t outputs, uint32_t levels)
{
    advance(time);
    mHostDriven = signalsAt(outputs);
    mHostLevels = signalsAt(levels);
    settle(time);
}

Nanos WiredPanel::nextChange() const
{
    const PanelDrive &drive = mEmulator.drive();
    return drive.lines != 0 && drive.from > mEmulator.now() ? drive.from : std::numeric_limits<Nanos>::max();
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
    levels = overlay(levels, drive.from <= time ? drive.lines & mWired : 0, drive.levels);
    return overlay(levels, mHostDriven, mHostLevels);
}

// The panel may answer an edge at once, as with an I2C acknowledge.
void WiredPanel::settle(Nanos time)
{
    do {
        mLevels = resolve(time);
        mEmulator.sample({time, mLevels, mHostDriven});
    } while (resolve(time) != mLevels);
    if (mObserver)
        mObserver(time, mLevels);
}

} // namespace dotcell

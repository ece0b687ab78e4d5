#pragma once

#include "core/emulator/bus_decoder.h"
#include "core/panel/stream.h"

namespace dotcell {

/// One module from the moment of power-on. Feed it either steps or pin samples.
class Emulator
{
public:
    explicit Emulator(const Hardware &hardware, const EmulatorOptions &options = {});

    /// Transfers take no time; only waits and reset pulses do. Fails on a step that the bus lacks.
    Result<> play(const Step &step);
    Result<> play(const Stream &stream);
    void sample(const PinSample &sample);
    /// Adds the findings about the state in which the traffic left the panel.
    void finish() { mController->finish(mNow); }

    Nanos now() const { return mNow; }
    Frame frame() const { return mController->frame(mNow); }
    const PanelDrive &drive() const { return mDecoder->drive(); }
    const Findings &findings() const { return mController->findings(); }
    Controller &controller() const { return *mController; }

private:
    std::unique_ptr<Controller> mController;
    std::unique_ptr<BusDecoder> mDecoder;
    Nanos mNow = 0;
};

} // namespace dotcell

#pragma once

#include "core/panel/hardware.h"
#include "core/panel/stream.h"

namespace dotcell {

/// What a stream takes on one bus: its waits, plus each transfer at 1 MHz, or at 100 kHz on I2C.
struct StreamCost
{
    int instructions = 0;
    int bytes = 0; ///< On the wire, with addresses, start and control bytes.
    qint64 micros = 0;

    QString toText() const;
};

StreamCost costOf(const Stream &stream, const Hardware &hardware);

/// The planner's two prices, in microseconds.
struct WriteCost
{
    qint64 write; ///< One more byte in a run.
    qint64 jump;  ///< Starting another run.

    static WriteCost of(const Hardware &hardware);
};

} // namespace dotcell

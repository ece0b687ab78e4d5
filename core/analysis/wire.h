#pragma once

#include "core/emulator/findings.h"
#include "core/panel/bus.h"

#include <vector>

namespace dotcell {

/// A time in which a wire looks the same throughout.
struct Stretch
{
    enum class Level { Low, High, Restless };

    Nanos from = 0;
    Nanos to = 0;
    Level level = Level::Low;

    bool operator==(const Stretch &) const = default;
};

/// What one signal did.
struct Wire
{
    Signal signal = Signal::E;
    bool startsHigh = false;
    std::vector<Nanos> edges; ///< In order of time.

    /// With those at `time` itself.
    size_t edgesUntil(Nanos time) const;
    bool isHighAfter(size_t edgeCount) const { return startsHigh != (edgeCount % 2 == 1); }

    /// Edges that follow each other within `grain` become one restless stretch, so the work depends on
    /// the number of grains between the two times and hardly on the number of edges.
    std::vector<Stretch> outline(Nanos from, Nanos to, Nanos grain) const;
};

} // namespace dotcell

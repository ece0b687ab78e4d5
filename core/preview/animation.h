#pragma once

#include "core/preview/preview.h"
#include "core/support/progress.h"

namespace dotcell {

constexpr int longestFilmMillis = 60'000;
/// The shortest frame that browsers show at its true length.
constexpr int filmTickMillis = 20;

struct Shot
{
    Frame frame;
    int millis = 0;
};

/// The time after which all that moves on the screen is back where it began; 0 if nothing moves.
/// Where that would be longer than a film, it is the time of the slowest movement alone.
int loopMillis(const Compiler &compiler, const Moment &moment);

/// Lengthens a film by one tick of this frame.
void addTick(std::vector<Shot> &shots, Frame frame);

/// The preview from `start` on, with a shot for each change. It has at least one.
Result<std::vector<Shot>> filmOf(const Compiler &compiler, const Moment &start, int millis,
                                 const Progress &progress = carryOn);

} // namespace dotcell

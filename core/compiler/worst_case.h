#pragma once

#include "core/design/behaviour.h"

namespace dotcell {

/// What something asks of the slots while its condition holds. One of the states shows at a time, and of
/// that state at most `limit` patterns.
struct SlotDemand
{
    using Patterns = std::vector<quint64>; ///< Sorted, each once.

    std::vector<Patterns> states;
    int limit = std::numeric_limits<int>::max();
    Condition when;
    /// Demands with the same clock, other than null, are always in the same state.
    const void *clock = nullptr;
};

struct WorstCase
{
    int slots = 0;
    Condition when; ///< Values that bring it about.
};

/// The most slots that the demands can need at once; never too few. Each condition must be able to hold.
///
/// Demands that share no variable and no pattern are taken apart, and the others are split on one variable
/// at a time. If that would take long, the conditions that are left are taken to hold together.
WorstCase worstCaseOf(std::vector<SlotDemand> demands);

} // namespace dotcell

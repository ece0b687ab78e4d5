#pragma once

#include "core/analysis/timeline.h"

#include <vector>

namespace dotcell {

/// A number for each dot of the glass, row by row and without the gaps between cells.
struct DotMap
{
    int width = 0;
    int height = 0;
    std::vector<double> values;

    static DotMap zeros(const Module &module);

    double &at(int x, int y) { return values[y * width + x]; }
    double at(int x, int y) const { return values[y * width + x]; }
    double most() const;
    double least() const;
    double mean() const;
    void add(const DotMap &other, double factor);
};

/// How a design uses each dot, as seen where its first screen is upright.
struct Usage
{
    DotMap duty;       ///< The share of the time for which the dot is lit.
    DotMap load;       ///< The same, with each moment weighed by its brightness; 1 is that of start-up.
    DotMap dimmedLoad; ///< The load at the contrast to which an export dims an idle US2066.
    /// For each screen that counts, the columns at its sides that are never lit.
    std::vector<int> freeColumns;
};

/// Each screen shows for its dwell time, with all that moves or blinks in that time. One screen alone
/// shows for good.
Result<Usage> usageOf(const Compiler &compiler, const Scope &scope, const Progress &progress = carryOn);

} // namespace dotcell

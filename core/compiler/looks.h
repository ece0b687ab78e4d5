#pragma once

#include "core/compiler/layout.h"

namespace dotcell {

/// Everything that a part can show at any value, time, selection and edit, for the slot budget.
struct Looks
{
    /// One of them shows at a time. Cells beyond a block's size are such as could stand somewhere in it.
    std::vector<Block> blocks;
    /// If the limit is not 0, the blocks are mere examples: any of the pool can show, so many at once.
    Symbols pool;
    int poolLimit = 0;
};

Looks looksOf(const Part &part, const Design &design);

} // namespace dotcell

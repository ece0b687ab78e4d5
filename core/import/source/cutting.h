#pragma once

#include "core/import/source/lists.h"
#include "core/support/result.h"

#include <span>

namespace dotcell::source {

/// Up to eight rows of a list. Those that are missing are dark.
using Rows = std::span<const Value>;

struct Cut
{
    std::vector<Rows> glyphs;
    bool isAddressed = false; ///< CGRAM addresses stood between them.
    QString remark;           ///< What was left over, if that may matter.
};

/// Cuts a list into glyphs by its length and layout alone, and drops slot numbers, addresses and end
/// marks. `isLoaded` says that the program hands it to the panel. `slot` is its place in its table, or -1.
Result<Cut> cutIntoGlyphs(const NumberList &list, bool isLoaded, int slot);

} // namespace dotcell::source

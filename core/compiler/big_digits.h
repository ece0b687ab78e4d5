#pragma once

#include "core/compiler/layout.h"

namespace dotcell {

/// One style of big digits. The preview and the player both draw from this alone.
struct BigFont
{
    /// The order of `shapes`. The last is the overflow mark.
    static constexpr std::string_view characters = "0123456789- #";

    int width = 3;
    int height = 2;
    /// Whether a blank column parts two digits that have no point or colon between them.
    bool hasGaps = true;
    std::vector<Symbols> shapes; ///< For each character, its cells row by row.
    Symbols point;               ///< These three are one column, from the top.
    Symbols comma;
    Symbols colon;

    static const BigFont &of(const BigNumber &number);
};

/// `text` holds BigFont::characters, and '.', ',' and ':'.
Block bigText(const std::string &text, const BigFont &font);

} // namespace dotcell

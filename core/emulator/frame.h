#pragma once

#include "core/panel/font_table.h"

namespace dotcell {

/// What the glass shows at one moment. Cells run row by row.
struct Frame
{
    struct Cell
    {
        uint8_t code = ' ';
        bool isCgram = false;
        Glyph
            pattern; ///< What the code stands for, before a US2066 scrolls, stretches, turns or reverses it.
        Glyph dots;  ///< Steady: without the cursor, and with blinking dots lit.
        Glyph shown; ///< As seen at this moment.

        bool operator==(const Cell &) const = default;
    };

    int rows = 0;
    int columns = 0;
    std::vector<Cell> cells;
    Font font = Font::Ws0010Ft00;
    double brightness = 1; ///< 1 at the contrast that start-up sets.
    bool isTurned = false; ///< The picture is upside down, and reads from the last cell.

    Cell &at(int row, int column) { return cells[row * columns + column]; }
    const Cell &at(int row, int column) const { return cells[row * columns + column]; }
    bool operator==(const Frame &) const = default;
};

} // namespace dotcell

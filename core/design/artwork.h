#pragma once

#include "core/panel/glyph.h"

#include <QPoint>
#include <QSize>

#include <vector>

namespace dotcell {

/// A user's glyph: one cell or several, one frame or several.
struct Artwork
{
    static constexpr int mostColumns = 40;
    static constexpr int mostRows = 4;
    static constexpr int mostFrames = 256;

    /// A shift brings the dots that leave one edge in at the other, so it loses none.
    enum class Transform { ShiftLeft, ShiftRight, ShiftUp, ShiftDown, FlipAcross, FlipOver, Invert, Clear };

    int columns = 1;
    int rows = 1;
    std::vector<std::vector<Glyph>> frames{{Glyph()}}; ///< The cells of each, row by row.
    int frameMs = 250;

    /// These three count dots over all cells, without the gaps.
    QSize size() const { return {columns * Glyph::width, rows * Glyph::height}; }
    bool dot(int frame, QPoint at) const;
    void setDot(int frame, QPoint at, bool lit);

    /// Keeps the cells that still fit.
    void resize(int newColumns, int newRows);
    void apply(Transform transform, int frame);

    bool operator==(const Artwork &) const = default;
};

} // namespace dotcell

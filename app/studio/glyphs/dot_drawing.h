#pragma once

#include "core/design/artwork.h"

#include <QList>
#include <QRect>

#include <optional>

namespace dotcell {

/// One frame of a glyph under the drawing tools. Places are in dots, and may lie outside the glyph.
class DotDrawing
{
public:
    enum class Tool { Pencil, Line, Rectangle, Block, Fill, Select };

    const Artwork &artwork() const { return mArtwork; }
    int frame() const { return mFrame; }
    /// A change from elsewhere, such as an undo, ends the stroke and the selection.
    void setArtwork(const Artwork &artwork, int frame);

    Tool tool() const { return mTool; }
    void setTool(Tool tool);

    /// What a stroke does other than draw, select or move.
    enum class Mode { Plain, Erase, Copy };
    void beginStroke(QPoint dot, Mode mode);
    void extendStroke(QPoint dot);
    void endStroke();
    void cancelStroke();
    bool isStroking() const { return mStroke.has_value(); }

    /// Empty if there is none.
    QRect selection() const { return mSelection; }
    void select(const QRect &area);
    /// Lays the lit dots in an area of `source` over the frame, and selects them.
    void paste(const Artwork &source, const QRect &area);
    /// To the selection, or else the whole frame.
    void apply(Artwork::Transform transform);

private:
    using Dots = QList<QPoint>;

    struct Stroke
    {
        Artwork before;
        QPoint start;
        QPoint last;
        bool lights = true;
        std::optional<QPoint> grabbedAt; ///< Where the selection was, if the stroke moves it.
    };

    QRect bounds() const { return {{}, mArtwork.size()}; }
    bool isLit(QPoint dot) const { return bounds().contains(dot) && mArtwork.dot(mFrame, dot); }
    void paint(const Dots &dots, bool lights);
    void fill(QPoint dot, bool lights);
    void placeSelection(QPoint corner);

    Artwork mArtwork;
    int mFrame = 0;
    Tool mTool = Tool::Pencil;
    std::optional<Stroke> mStroke;

    // The selected dots float above the rest, so that moving them about loses nothing.
    QRect mSelection;
    Dots mFloating; ///< The lit ones, from the selection's corner.
    Artwork mBeneath;
};

} // namespace dotcell

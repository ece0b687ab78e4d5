#pragma once

#include "app/studio/glyphs/glyph_grid.h"

#include <QGridLayout>
#include <QScrollArea>

namespace dotcell {

/// The grid, zoomed and scrolled, beside the buttons of its tools.
class DrawingPane : public QWidget
{
public:
    /// `room` gets a button among those that zoom.
    DrawingPane(GlyphGrid *grid, QAction *room);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void addTools(QGridLayout *buttons);
    /// The dot at this point of the viewport stays there.
    void zoomBy(int steps, QPoint fixed);
    bool takeZoomKey(QKeyEvent &key);

    GlyphGrid *mGrid;
    QScrollArea *mScroller = new QScrollArea;
    int mWheelAngle = 0; ///< That has not made a whole step yet.
};

} // namespace dotcell

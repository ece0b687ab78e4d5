#pragma once

#include "app/studio/canvas/glass_view.h"
#include "app/studio/document/workspace.h"

namespace dotcell {

/// The screen in hand: click a cell and type, or drag an element. In play mode the keys send events.
class Canvas : public GlassView
{
public:
    explicit Canvas(Workspace &workspace);

    /// Types markup at the caret, and says in the status bar if it cannot.
    void type(const QString &markup, int gesture = 0);

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void inputMethodEvent(QInputMethodEvent *event) override;

private:
    /// These two take the design's cells, which under double height are not those of the glass.
    QRectF rectOfCells(const QRect &cells) const;
    QPoint designCellAt(QPointF position) const;
    std::vector<int> lines() const
    {
        return linesOfRows(mWorkspace.picture().settings.effects, mWorkspace.module());
    }

    Workspace &mWorkspace;
    int mGesture = newGesture();
};

} // namespace dotcell

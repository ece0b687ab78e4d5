#pragma once

#include "app/studio/canvas/canvas.h"

#include <QAction>
#include <QToolButton>

namespace dotcell {

/// The canvas, with the palette of elements above it, and the slot gauge and the view's tools below.
class CanvasPane : public QWidget
{
public:
    explicit CanvasPane(Workspace &workspace);

    Canvas &canvas() const { return *mCanvas; }
    /// Zoom and marks, for the View menu.
    const QList<QAction *> &viewActions() const { return mViewActions; }

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    void zoomBy(int steps);
    QAction *makeMark(const QString &key, const QString &iconName, const QString &text, bool isUsual,
                      void (Canvas::*mark)(bool));

    Canvas *mCanvas;
    QList<QToolButton *> mPalette;
    QList<QAction *> mViewActions;
};

} // namespace dotcell

#pragma once

#include "app/studio/glyphs/dot_drawing.h"

#include <QWidget>

namespace dotcell {

/// One frame of a glyph, large enough to draw on. From the keyboard, the arrows move, and Space stands for
/// the mouse's button: it turns a dot over, or starts and ends a shape.
class GlyphGrid : public QWidget
{
    Q_OBJECT

public:
    static constexpr int fitPitch = 0;

    GlyphGrid();

    const DotDrawing &drawing() const { return mDrawing; }
    void setArtwork(const Artwork &artwork, int frame);
    void setTool(DotDrawing::Tool tool);
    /// Lets the frame before shine through.
    void setOnionSkin(bool isShown);
    /// Makes one undo step of what `change` does.
    void edit(const QString &title, const std::function<void(DotDrawing &)> &change);

    /// The pixels from one dot to the next.
    int pitch() const;
    void setPitch(int pitch);
    QRect dotRect(QPoint dot) const;
    /// It may lie outside the glyph. The gap after a cell counts to that cell's last dot.
    QPoint dotAt(QPoint pixel) const;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    /// The steps of one stroke have the same gesture.
    void drawn(const dotcell::Artwork &artwork, const QString &title, int gesture);
    void toolChanged(dotcell::DotDrawing::Tool tool);
    void keyDotMoved(QPoint pixel);

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    QSize places() const;
    void beginStroke(QPoint dot, DotDrawing::Mode mode);
    void pressSpace();
    void pressArrow(QPoint step, Artwork::Transform shift);
    void publish(const QString &title, int gesture);
    void publishStroke();

    DotDrawing mDrawing;
    int mPitch = fitPitch;
    bool mHasOnionSkin = true;
    QPoint mKeyDot;
    bool mUsesKeys = false;
    int mGesture = 0;
};

QString toolTitle(DotDrawing::Tool tool);

} // namespace dotcell

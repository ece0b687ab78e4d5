#pragma once

#include "core/design/artwork.h"

#include <QWidget>

#include <optional>

namespace dotcell {

/// One frame of a glyph, large enough to draw on. A stroke that starts on a lit dot erases, as does
/// the right button. From the keyboard, the arrows move and Space turns a dot over.
class GlyphGrid : public QWidget
{
    Q_OBJECT

public:
    GlyphGrid();

    void setArtwork(const Artwork &artwork, int frame);
    /// Lets the frame before shine through.
    void setOnionSkin(bool isShown);
    QRect dotRect(QPoint dot) const;

Q_SIGNALS:
    /// The dots of one stroke have the same gesture.
    void drawn(const dotcell::Artwork &artwork, int gesture);

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    std::optional<QPoint> dotAt(QPoint pixel) const;

    Artwork mArtwork;
    int mFrame = 0;
    bool mHasOnionSkin = true;
    std::optional<bool> mLights;
    QPoint mLastPixel;
    QPoint mKeyDot;
    bool mUsesKeys = false;
    int mGesture = 0;
};

} // namespace dotcell

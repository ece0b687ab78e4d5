#pragma once

#include "core/export/glass.h"

#include <QWidget>

namespace dotcell {

/// Shows a frame on its module's glass. Except at actual size or in very little room, a dot is whole device
/// pixels.
class GlassView : public QWidget
{
public:
    /// Any other zoom is the pitch of the dots in device pixels.
    static constexpr int fitZoom = 0;
    static constexpr int actualZoom = -1;

    GlassView();

    void setFrame(const Frame &frame, const Module &module);
    const Frame &frame() const { return mFrame; }
    int zoom() const { return mZoom; }
    void setZoom(int zoom);
    /// In device pixels.
    double dotPitch() const { return glass().dotPitch() * pixelScale(); }

    /// In the widget's coordinates; `cells` are columns and rows of the glass.
    QRectF rectOf(const QRect &cells) const;
    QPoint cellAt(QPointF position) const;

    QSize minimumSizeHint() const override;

protected:
    /// The columns and rows to leave room for, where that is more than the glass has.
    QSize extent() const { return mExtent.expandedTo({mModule.columns, mModule.rows()}); }
    void setExtent(QSize cells);
    void paintEvent(QPaintEvent *event) override;

private:
    /// That of a module as large as the extent.
    GlassGeometry glass() const;
    /// In device pixels.
    QSize room() const;
    /// The device pixels for a pixel of glass().
    double pixelScale() const;
    /// In device pixels.
    QRect placeOf(const GlassGeometry &geometry) const;

    Module mModule = moduleCatalogue().front();
    Frame mFrame;
    QSize mExtent;
    int mZoom = fitZoom;
    QImage mImage; ///< Of the frame, as last painted.
};

} // namespace dotcell

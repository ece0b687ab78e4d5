#pragma once

#include "core/export/glass.h"

#include <QWidget>

namespace dotcell {

/// Shows a frame as large as fits, with dots of whole device pixels.
class GlassView : public QWidget
{
public:
    GlassView();

    void setFrame(const Frame &frame, const Module &module);
    const Frame &frame() const { return mFrame; }
    /// In the widget's coordinates; `cells` are columns and rows of the glass.
    QRectF rectOf(const QRect &cells) const;
    QPoint cellAt(QPointF position) const;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    GlassGeometry glass() const;
    /// In device pixels.
    QPoint cornerOf(const GlassGeometry &geometry) const;

    Module mModule = moduleCatalogue().front();
    Frame mFrame;
};

} // namespace dotcell

#include "app/studio/canvas/glass_view.h"

#include <QPainter>

namespace dotcell {

GlassView::GlassView()
{
    setMinimumSize(200, 100);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void GlassView::setFrame(const Frame &frame, const Module &module)
{
    mFrame = frame;
    mModule = module;
    update();
}

GlassGeometry GlassView::glass() const
{
    return GlassGeometry::fitting(mModule, (size() - QSize(16, 16)) * devicePixelRatio());
}

QPoint GlassView::cornerOf(const GlassGeometry &geometry) const
{
    const QSize margin = (size() * devicePixelRatio() - geometry.size()) / 2;
    return {margin.width(), margin.height()};
}

QRectF GlassView::rectOf(const QRect &cells) const
{
    const GlassGeometry geometry = glass();
    const QRectF pixels =
        (geometry.cellRect(cells.top(), cells.left()) | geometry.cellRect(cells.bottom(), cells.right()))
            .translated(cornerOf(geometry));
    return {pixels.topLeft() / devicePixelRatio(), pixels.size() / devicePixelRatio()};
}

QPoint GlassView::cellAt(QPointF position) const
{
    const GlassGeometry geometry = glass();
    return geometry.cellAt((position * devicePixelRatio()).toPoint() - cornerOf(geometry));
}

void GlassView::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), QColor(0x2B, 0x2F, 0x36));
    const GlassGeometry geometry = glass();
    QImage image = glassImage(mFrame, geometry, GlassColours::of(mModule));
    image.setDevicePixelRatio(devicePixelRatio());
    painter.drawImage(QPointF(cornerOf(geometry)) / devicePixelRatio(), image);
}

} // namespace dotcell

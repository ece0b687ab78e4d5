#include "app/studio/flow/camera.h"

namespace dotcell {

namespace {

constexpr int glideMillis = 220;
constexpr int margin = 24;

QSizeF roomIn(const QWidget &widget)
{
    return (widget.size() - QSize(2 * margin, 2 * margin)).expandedTo({1, 1});
}

} // namespace

Camera::Camera(QWidget &widget) : mWidget(widget)
{
    mGlide.setStartValue(0.0);
    mGlide.setEndValue(1.0);
    mGlide.setDuration(glideMillis);
    mGlide.setEasingCurve(QEasingCurve::OutCubic);
    connect(&mGlide, &QVariantAnimation::valueChanged, this, [this](const QVariant &value) {
        const double share = value.toDouble();
        show({mFrom.centre + (mTo.centre - mFrom.centre) * share,
              mFrom.zoom + (mTo.zoom - mFrom.zoom) * share});
    });
}

// A shift of whole pixels keeps lines and letters from shimmering as the view moves.
QTransform Camera::transform() const
{
    const QPointF shift = QRectF(mWidget.rect()).center() - mView.centre * mView.zoom;
    return {mView.zoom, 0, 0, mView.zoom, std::round(shift.x()), std::round(shift.y())};
}

QRectF Camera::area() const
{
    return transform().inverted().mapRect(QRectF(mWidget.rect()));
}

void Camera::show(const View &view)
{
    mView = {view.centre, std::clamp(view.zoom, leastZoom, mostZoom)};
    mWidget.update();
    Q_EMIT moved();
}

void Camera::jumpTo(const View &view)
{
    mGlide.stop();
    show(view);
}

void Camera::glideTo(const View &view)
{
    mGlide.stop();
    mFrom = mView;
    mTo = view;
    if (view.centre != mView.centre || view.zoom != mView.zoom)
        mGlide.start();
}

void Camera::panBy(QPointF pixels)
{
    jumpTo({mView.centre - pixels / mView.zoom, mView.zoom});
}

void Camera::zoomBy(double factor, QPointF pixel)
{
    const double zoom = std::clamp(mView.zoom * factor, leastZoom, mostZoom);
    const QPointF fromCentre = pixel - QRectF(mWidget.rect()).center();
    jumpTo({mView.centre + fromCentre / mView.zoom - fromCentre / zoom, zoom});
}

Camera::View Camera::fitting(const QRectF &box) const
{
    const QSizeF room = roomIn(mWidget);
    const double zoom = std::min({1.0, room.width() / box.width(), room.height() / box.height()});
    return {box.center(), std::max(zoom, leastZoom)};
}

Camera::View Camera::revealing(const QRectF &box, double zoom) const
{
    const QSizeF half = roomIn(mWidget) / zoom / 2;
    const auto nearest = [](double centre, double reach, double from, double to) {
        return std::min(std::max(centre, to - reach), from + reach);
    };
    return {{nearest(mView.centre.x(), half.width(), box.left(), box.right()),
             nearest(mView.centre.y(), half.height(), box.top(), box.bottom())},
            zoom};
}

} // namespace dotcell

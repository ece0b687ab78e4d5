#pragma once

#include <QTransform>
#include <QVariantAnimation>
#include <QWidget>

namespace dotcell {

/// Which part of a plane a widget shows. It repaints the widget when that changes.
class Camera : public QObject
{
    Q_OBJECT

public:
    static constexpr double leastZoom = 0.02;
    static constexpr double mostZoom = 2.5;

    struct View
    {
        QPointF centre;
        double zoom = 1;
    };

    explicit Camera(QWidget &widget);

    double zoom() const { return mView.zoom; }
    QTransform transform() const;
    QPointF toPlane(QPointF pixel) const { return transform().inverted().map(pixel); }
    QRectF area() const;
    bool isGliding() const { return mGlide.state() == QAbstractAnimation::Running; }

    void jumpTo(const View &view);
    void glideTo(const View &view);
    /// Moves what is shown by these pixels.
    void panBy(QPointF pixels);
    /// What is under `pixel` stays there.
    void zoomBy(double factor, QPointF pixel);
    /// Shows all of the box, but never larger than life.
    View fitting(const QRectF &box) const;
    /// Moves no further than it takes to show the box, or else its top left corner.
    View revealing(const QRectF &box, double zoom) const;

Q_SIGNALS:
    void moved();

private:
    void show(const View &view);

    QWidget &mWidget;
    View mView;
    View mFrom;
    View mTo;
    QVariantAnimation mGlide;
};

} // namespace dotcell

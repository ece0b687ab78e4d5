#pragma once

#include <QTimer>
#include <QWidget>

namespace dotcell {

/// Makes whole detents of a wheel's turns, clockwise positive. Rolling it towards oneself goes down a menu,
/// which is clockwise.
class WheelDetents
{
public:
    int take(const QWheelEvent &event);

private:
    int mAngle = 0; ///< What has not made a whole detent yet.
};

/// An encoder with a push button. The wheel, or a drag around it, turns it.
class Knob : public QWidget
{
    Q_OBJECT

public:
    Knob();

    /// Only moves its mark.
    void showTurn(int detents);

Q_SIGNALS:
    void turned(int detents);
    void pushed();
    void held();

protected:
    void paintEvent(QPaintEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;

private:
    /// Clockwise from the top.
    double degreesAt(QPointF position) const;

    WheelDetents mWheel;
    int mPosition = 0;
    double mGripDegrees = 0;
    QTimer mHold; ///< Runs while a press may still become a push.
};

} // namespace dotcell

#pragma once

#include "core/panel/wiring_guide.h"

#include <QWidget>

namespace dotcell {

/// Draws a board on the left and a module's connector on the right, with a row for each of its pins.
class WiringDiagram : public QWidget
{
public:
    void setGuide(const WiringGuide &guide, const QString &board, const QString &module, Supply supply);
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    /// In the widget's coordinates.
    struct Columns
    {
        qreal board, shifter, resistor, tie, module;
    };

    qreal pitch() const;
    qreal centreOf(qsizetype row) const;
    void paintPin(QPainter &painter, const Columns &x, qsizetype row) const;
    void paintPull(QPainter &painter, const ModulePin &pin, QPointF at) const;

    WiringGuide mGuide;
    QString mBoard;
    QString mModule;
    QString mVolts;
};

} // namespace dotcell

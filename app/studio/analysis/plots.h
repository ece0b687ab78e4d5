#pragma once

#include "app/studio/analysis/plot.h"
#include "core/analysis/usage.h"

#include <QScrollBar>

#include <functional>
#include <vector>

class QCPBars;
class QCPColorScale;

namespace dotcell {

/// A row for each update: its time, over that of a full redraw. Long lists scroll.
class BarPlot : public Plot
{
    Q_OBJECT

public:
    struct Bar
    {
        QString label;
        double millis = 0;
        double redrawMillis = 0;
        bool isLate = false;
        QString details; ///< For the pointer.
    };

    BarPlot(const QString &title, const DesignFiles &files);

    void setBars(std::vector<Bar> bars);
    void select(int row);

Q_SIGNALS:
    /// By the user.
    void picked(int row);

private:
    QString valueAt(QPointF point) const override;
    void click(QPointF point) override;
    void step(int rows) override;
    double zoomCentre(Qt::Orientation /*axis*/) const override { return view().from; }
    bool eventFilter(QObject *watched, QEvent *event) override;

    int rowsOnShow() const;
    void showRows();
    void paintSelection(QPainter &painter) const;
    void paintTimes(QPainter &painter) const;

    std::vector<Bar> mBars;
    int mSelected = -1;
    int mLabelWidth = 0; ///< Of the longest label of all, so that scrolling does not move the axis.
    int mTimeWidth = 0;  ///< Of the column of figures to the right of the bars.
    QScrollBar *mScroll = new QScrollBar;
    QCPBars *mRedraws;
    QCPBars *mUpdates;
    QCPBars *mLateUpdates;
};

/// Lines over a common axis, from a height of zero.
class CurvePlot : public Plot
{
public:
    struct Curve
    {
        QString name; ///< For the legend, which only several curves have.
        QColor colour;
        QList<QPointF> points;
        Qt::PenStyle style = Qt::SolidLine;
    };
    using Text = std::function<QString(double)>;

    /// The texts label the ticks, which are at least `leastStep` apart along the bottom.
    CurvePlot(const QString &title, const DesignFiles &files, const Text &across, double leastStep,
              const Text &up);

    /// `value` gives the pointer's text for a place along the bottom.
    void setCurves(const std::vector<Curve> &curves, Range across, double top, const Text &value);

private:
    QString valueAt(QPointF point) const override { return mValue ? mValue(point.x()) : QString(); }

    Text mValue;
};

/// The glass with each dot coloured by its duty. The axes count cells, with the middle of the first at 1.
class HeatMap : public Plot
{
public:
    HeatMap(const QString &title, const DesignFiles &files);

    /// `value` gives the pointer's text for a dot.
    void setMap(const DotMap &duty, const Glass &glass, const std::function<QString(QPoint)> &value);
    QRectF dotRect(QPoint dot) const;

private:
    QString valueAt(QPointF point) const override;
    void arrange();
    void paintDots(QPainter &painter) const;

    DotMap mDuty;
    Glass mGlass;
    std::function<QString(QPoint)> mValue;
    QCPColorScale *mScale;
};

} // namespace dotcell

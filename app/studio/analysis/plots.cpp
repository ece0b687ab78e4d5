#include "app/studio/analysis/plots.h"

#include "app/studio/analysis/chart.h"
#include "app/studio/analysis/figures.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/theme.h"

#include <QCoreApplication>
#include <QWheelEvent>

#include <algorithm>

namespace dotcell {

namespace {

QColor withAlpha(QColor colour, int alpha)
{
    colour.setAlpha(alpha);
    return colour;
}

QCPBars *addBars(QCustomPlot &chart, const QString &name, const QColor &colour)
{
    auto *bars = new QCPBars(chart.yAxis, chart.xAxis);
    bars->setName(name);
    bars->setPen(Qt::NoPen);
    bars->setBrush(colour);
    bars->setWidth(0.66);
    bars->setAntialiased(false);
    return bars;
}

/// Lighter with every step, so that it also reads in grey.
QCPColorGradient heatGradient()
{
    QCPColorGradient gradient;
    gradient.setColorStops(
        {{0, 0x1B2350}, {0.25, 0x6A2C8C}, {0.5, 0xC8437A}, {0.75, 0xF6853C}, {1, 0xFCE97A}});
    return gradient;
}

} // namespace

BarPlot::BarPlot(const QString &title, const DesignFiles &files)
    : Plot(title, files), mRedraws(addBars(chart(), Tr::tr("Full redraw"), QColor(0x8A, 0x93, 0xA0, 70))),
      mUpdates(addBars(chart(), Tr::tr("Update"), seriesColour(0))),
      mLateUpdates(addBars(chart(), Tr::tr("Slower than its frame"), errorColour))
{
    showLegend();
    mUpdates->addToLegend();
    mRedraws->addToLegend();
    chart().xAxis->setTicker(QSharedPointer<Ticker>::create(millisText, 0.001, 4));
    chart().yAxis->setRangeReversed(true);
    chart().yAxis->grid()->setVisible(false);
    new Drawing(chart(), "grid", [this](QPainter &painter) { paintSelection(painter); });
    new Drawing(chart(), "main", [this](QPainter &painter) { paintTimes(painter); });
    chart().setLayout(rowOf({nullptr, named(mScroll, Tr::tr("Rows"))}));
    connect(mScroll, &QScrollBar::valueChanged, this, &BarPlot::showRows);
}

void BarPlot::setBars(std::vector<Bar> bars)
{
    mBars = std::move(bars);
    mSelected = -1;
    const auto wordiest = std::max_element(mBars.begin(), mBars.end(), [](const Bar &a, const Bar &b) {
        return a.label.size() < b.label.size();
    });
    mLabelWidth = wordiest == mBars.end() ? 0 : fontMetrics().horizontalAdvance(wordiest->label);
    double longest = 0.01;
    QString widestTime;
    for (const Bar &bar : mBars) {
        longest = std::max({longest, bar.millis * 1.04, bar.redrawMillis * 1.04});
        if (QString time = millisText(bar.millis); time.size() > widestTime.size())
            widestTime = std::move(time);
    }
    mTimeWidth = fontMetrics().horizontalAdvance(widestTime) + 10;
    if (std::any_of(mBars.begin(), mBars.end(), std::mem_fn(&Bar::isLate)))
        mLateUpdates->addToLegend();
    else if (mLateUpdates->removeFromLegend())
        chart().legend->simplify();
    setLimits(Qt::Horizontal, {0, longest}, 0.01);
    showRows();
}

int BarPlot::rowsOnShow() const
{
    const int line = fontMetrics().height();
    return std::max(1, (chart().height() - 3 * line) / (line + 4));
}

// Only the rows on show are handed to the chart, so that their number costs nothing.
void BarPlot::showRows()
{
    const int count = std::min(rowsOnShow(), static_cast<int>(mBars.size()));
    mScroll->setRange(0, static_cast<int>(mBars.size()) - count);
    mScroll->setPageStep(count);
    mScroll->setVisible(mScroll->maximum() > 0);
    const auto labels = QSharedPointer<QCPAxisTickerText>::create();
    for (QCPBars *bars : {mRedraws, mUpdates, mLateUpdates})
        bars->data()->clear();
    const int labelRoom = chart().width() / 3;
    for (int row = mScroll->value(); row < mScroll->value() + count; ++row) {
        const Bar &bar = mBars[row];
        labels->addTick(row, chart().fontMetrics().elidedText(bar.label, Qt::ElideMiddle, labelRoom));
        mRedraws->addData(row, bar.redrawMillis);
        (bar.isLate ? mLateUpdates : mUpdates)->addData(row, bar.millis);
    }
    chart().yAxis->setTicker(labels);
    chart().yAxis->setRange(mScroll->value() - 0.5,
                            mScroll->value() + std::max(count, rowsOnShow() / 2) - 0.5);
    chart().axisRect()->setMinimumMargins({std::min(mLabelWidth, labelRoom) + 12, 4, mTimeWidth + 26, 4});
    redraw();
}

void BarPlot::select(int row)
{
    mSelected = row;
    mScroll->setValue(std::clamp(mScroll->value(), row - rowsOnShow() + 1, row));
    redraw();
}

void BarPlot::click(QPointF point)
{
    if (const int row = qRound(point.y()); row >= 0 && row < std::ssize(mBars))
        Q_EMIT picked(row);
}

void BarPlot::step(int rows)
{
    click(QPoint(0, mSelected + rows));
}

QString BarPlot::valueAt(QPointF point) const
{
    const int row = qRound(point.y());
    return row >= 0 && row < std::ssize(mBars) ? mBars[row].details : QString();
}

bool BarPlot::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::Resize)
        showRows();
    const bool isTaken = Plot::eventFilter(watched, event);
    if (event->type() != QEvent::Wheel || mScroll->maximum() == 0 ||
        static_cast<QWheelEvent *>(event)->modifiers() & Qt::ControlModifier)
        return isTaken;
    mScroll->event(event);
    return true;
}

void BarPlot::paintSelection(QPainter &painter) const
{
    if (mSelected >= 0)
        painter.fillRect(
            QRect(positionOf({view().from, mSelected - 0.5}), positionOf({view().to, mSelected + 0.5})),
            withAlpha(palette().highlight().color(), 50));
}

void BarPlot::paintTimes(QPainter &painter) const
{
    painter.setFont(chart().font());
    painter.setPen(palette().text().color());
    painter.setClipping(false);
    const int end = std::min(mScroll->value() + rowsOnShow(), static_cast<int>(mBars.size()));
    for (int row = mScroll->value(); row < end; ++row) {
        const QPoint edge = positionOf(QPointF(view().to, row));
        painter.drawText(QRect(edge - QPoint(0, 20), QSize(mTimeWidth, 40)),
                         Qt::AlignVCenter | Qt::AlignRight | Qt::TextDontClip, millisText(mBars[row].millis));
    }
}

CurvePlot::CurvePlot(const QString &title, const DesignFiles &files, const Text &across, double leastStep,
                     const Text &up)
    : Plot(title, files)
{
    showLegend();
    chart().xAxis->setTicker(QSharedPointer<Ticker>::create(across, leastStep));
    chart().yAxis->setTicker(QSharedPointer<Ticker>::create(up, 0, 4));
    chart().axisRect()->setMinimumMargins({8, 8, 28, 4});
}

void CurvePlot::setCurves(const std::vector<Curve> &curves, Range across, double top, const Text &value)
{
    mValue = value;
    chart().legend->clearItems();
    chart().clearGraphs();
    for (const Curve &curve : curves) {
        QCPGraph *graph = chart().addGraph();
        graph->setName(curve.name);
        graph->setPen(QPen(curve.colour, curves.size() > 1 ? 2 : 1, curve.style));
        for (const QPointF &point : curve.points)
            graph->addData(point.x(), point.y());
        if (curves.size() > 1)
            graph->addToLegend();
        else
            graph->setScatterStyle({QCPScatterStyle::ssDisc, curve.colour, 4});
    }
    chart().yAxis->setRange(0, top);
    setLimits(Qt::Horizontal, across, across.size() / 200);
}

HeatMap::HeatMap(const QString &title, const DesignFiles &files)
    : Plot(title, files), mScale(new QCPColorScale(&chart()))
{
    const auto number = [](double cell) { return QString::number(qRound(cell)); };
    chart().xAxis->setTicker(QSharedPointer<Ticker>::create(number, 1, 20));
    chart().yAxis->setTicker(QSharedPointer<Ticker>::create(number, 1));
    chart().yAxis->setRangeReversed(true);
    for (QCPAxis *axis : {chart().xAxis, chart().yAxis})
        axis->grid()->setVisible(false);
    chart().axisRect()->setBackground(QColor(0x07, 0x08, 0x0A));
    chart().axisRect()->setAutoMargins(QCP::msNone);
    chart().plotLayout()->addElement(0, 1, mScale);
    mScale->setGradient(heatGradient());
    mScale->setDataRange({0, 1});
    mScale->setBarWidth(12);
    mScale->setMinimumMargins({0, 12, 0, 24});
    mScale->setRangeDrag(false);
    mScale->setRangeZoom(false);
    mScale->axis()->setTicker(QSharedPointer<Ticker>::create(percentText, 0.25, 4));
    for (QCPAxis *side : mScale->axis()->axisRect()->axes()) {
        side->setBasePen(Qt::NoPen);
        side->setTickPen(Qt::NoPen);
        side->setSubTickPen(Qt::NoPen);
    }
    new Drawing(chart(), "main", [this](QPainter &painter) { paintDots(painter); });
    connect(&chart(), &QCustomPlot::beforeReplot, this, &HeatMap::arrange);
}

void HeatMap::setMap(const DotMap &duty, const Glass &glass, const std::function<QString(QPoint)> &value)
{
    const bool isOtherSize = duty.width != mDuty.width || duty.height != mDuty.height;
    mDuty = duty;
    mGlass = glass;
    mValue = value;
    for (const auto &[axis, cells] : {std::pair(Qt::Horizontal, duty.width / Glyph::width),
                                      std::pair(Qt::Vertical, duty.height / Glyph::height)})
        setLimits(axis, {0.45, cells + 0.55}, (cells + 0.1) / 16);
    if (isOtherSize)
        fit();
}

// The margins keep the glass in its true proportions.
void HeatMap::arrange()
{
    const int line = fontMetrics().height();
    const QMargins least(2 * line, line / 2, 4, 3 * line / 2);
    const QSize room = chart().size().shrunkBy(least) - QSize(5 * line, 0);
    const QSizeF glass(view().size() * mGlass.cellPitch.width(),
                       view(Qt::Vertical).size() * mGlass.cellPitch.height());
    const QSize spare = (room - glass.scaled(room, Qt::KeepAspectRatio).toSize()) / 2;
    chart().axisRect()->setMargins(least +
                                   QMargins(spare.width(), spare.height(), spare.width(), spare.height()));
    mScale->axis()->setTickLabelFont(chart().font());
    mScale->axis()->setTickLabelColor(palette().placeholderText().color());
}

QRectF HeatMap::dotRect(QPoint dot) const
{
    const auto startOf = [](int index, int dots, double pitch) {
        const int cell = index / dots;
        return 1 + cell + (index % dots - dots / 2.0) * pitch;
    };
    const QSizeF pitch(1.0 * mGlass.dotPitch.width() / mGlass.cellPitch.width(),
                       1.0 * mGlass.dotPitch.height() / mGlass.cellPitch.height());
    return {{startOf(dot.x(), Glyph::width, pitch.width()), startOf(dot.y(), Glyph::height, pitch.height())},
            pitch};
}

void HeatMap::paintDots(QPainter &painter) const
{
    QCPColorGradient gradient = mScale->gradient();
    for (int y = 0; y < mDuty.height; ++y) {
        for (int x = 0; x < mDuty.width; ++x) {
            const QRectF dot = dotRect({x, y});
            const QRect pixels(positionOf(dot.topLeft()), positionOf(dot.bottomRight()));
            const int gap = pixels.width() > 4 ? 2 : 1;
            const double duty = mDuty.at(x, y);
            painter.fillRect(pixels.adjusted(0, 0, -gap, -gap),
                             duty > 0 ? QColor(gradient.color(duty, {0, 1})) : QColor(0x14, 0x16, 0x1B));
        }
    }
}

QString HeatMap::valueAt(QPointF point) const
{
    for (int y = 0; y < mDuty.height; ++y) {
        for (int x = 0; x < mDuty.width; ++x) {
            if (dotRect({x, y}).contains(point))
                return mValue({x, y});
        }
    }
    return {};
}

} // namespace dotcell

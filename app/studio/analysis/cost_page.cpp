#include "app/studio/analysis/cost_page.h"

#include "app/studio/document/latencies.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/task.h"

#include <QGridLayout>
#include <QLocale>

#include <algorithm>

namespace dotcell {

namespace {

double millisOf(qint64 micros)
{
    return static_cast<double>(micros) / 1000;
}

std::optional<QString> timeText(std::optional<qint64> micros)
{
    return micros ? std::optional(millisText(millisOf(*micros))) : std::nullopt;
}

std::optional<QString> rateText(std::optional<qint64> micros)
{
    const std::optional<double> rate = perSecond(micros);
    if (!rate)
        return std::nullopt;
    return Tr::tr("%1 a second").arg(QLocale().toString(*rate, 'f', *rate < 100 ? 1 : 0));
}

BarPlot::Bar barOf(const Update &update, size_t bus, const QString &label)
{
    const auto &[own, redraw] = update.costs[bus];
    QStringList lines{label, own.toText(), Tr::tr("Full redraw: %1").arg(redraw.toText())};
    if (const std::optional<QString> rate = rateText(own.micros))
        lines << Tr::tr("At most %1").arg(*rate);
    if (update.kind == Update::Kind::Frame)
        lines << Tr::tr("The frame should show for %1").arg(millisText(update.millis));
    return {label, millisOf(own.micros), millisOf(redraw.micros), update.isLate(bus), lines.join('\n')};
}

} // namespace

CostPage::CostPage(Workspace &workspace, const DesignFiles &files)
    : AnalysisPage(workspace, files),
      mLatencies(new CurvePlot(
          Tr::tr("Link latency"), files, [](double update) { return QString::number(qRound(update)); }, 1,
          millisText))
{
    auto *plots = new QGridLayout;
    plots->setSpacing(6);
    plots->addWidget(mUpdates, 0, 0, 2, 1);
    plots->addWidget(mBuses, 0, 1);
    plots->addWidget(mLatencies, 1, 1);
    plots->setColumnStretch(0, 3);
    plots->setColumnStretch(1, 2);
    plots->setRowStretch(0, 1);
    plots->setRowStretch(1, 1);
    for (QWidget *plot : std::initializer_list<QWidget *>{mUpdates, mBuses, mLatencies})
        plot->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QLabel *basis =
        quietLabel(Tr::tr("Calculated from the datasheets' waits and a clock of 1 MHz, or 100 kHz on I2C."));
    basis->setWordWrap(false);
    QHBoxLayout *figures = rowOf({mChange, mFrame, mRate, mRedrawRate, mLatency});
    figures->setSpacing(6);
    QVBoxLayout *column = columnIn(this);
    column->setSpacing(6);
    column->addLayout(
        rowOf({labelled(Tr::tr("Screens"), mScreens), named(mSorts, mSorts->text()), nullptr, basis}));
    column->addLayout(figures);
    column->addLayout(plots, 1);

    connect(mScreens, &QComboBox::activated, this, &AnalysisPage::refreshWanted);
    connect(mSorts, &QCheckBox::toggled, this, &CostPage::showUpdates);
    connect(mUpdates, &BarPlot::picked, this, &CostPage::showBuses);
    connect(&workspace.latencies(), &Latencies::noted, this, [this] {
        if (isVisible())
            showLatencies();
    });
}

bool CostPage::refresh()
{
    mScreens->list(mWorkspace.design());
    auto report = runTask(this, Tr::tr("Timing the updates…"),
                          [design = mWorkspace.design(), hardware = mWorkspace.compiler().hardware(),
                           scope = scopeOf(mScreens->screen())](const Progress &progress) {
                              return updateCostsOf(Compiler(design, hardware), scope, progress);
                          });
    if (!report || !*report)
        return false;
    mReport = std::move(**report);
    mUpdates->setCaption(Tr::tr("on %1, %2").arg(mWorkspace.module().name, nameOf(mReport.buses.front())));
    showFigures();
    showUpdates();
    return true;
}

void CostPage::showFigures()
{
    const CostReport::Slowest slowest = mReport.slowest(0);
    const QString still = slowest.frame ? QString() : Tr::tr("Nothing here is animated.");
    mChange->setValue(timeText(slowest.change), {});
    mFrame->setValue(timeText(slowest.frame), still);
    mRate->setValue(rateText(slowest.frame),
                    slowest.frame ? Tr::tr("If every frame took as long as the slowest") : still);
    mRedrawRate->setValue(rateText(slowest.redraw), Tr::tr("If every cell and glyph were written each time"));
}

void CostPage::showUpdates()
{
    mRows.clear();
    for (const Update &update : mReport.updates)
        mRows.push_back(&update);
    const auto isSlower = [](const Update *a, const Update *b) {
        return a->costs.front().update.micros > b->costs.front().update.micros;
    };
    std::stable_partition(mRows.begin(), mRows.end(),
                          [](const Update *update) { return update->kind != Update::Kind::Frame; });
    if (mSorts->isChecked())
        std::stable_sort(mRows.begin(), mRows.end(), isSlower);
    std::vector<BarPlot::Bar> bars;
    bars.reserve(mRows.size());
    for (const Update *update : mRows)
        bars.push_back(barOf(*update, 0, update->title()));
    mUpdates->setBars(std::move(bars));
    mUpdates->setNote(mRows.empty() ? Tr::tr("No link leads to or from this screen, and nothing on it moves.")
                                    : QString());
    mBuses->setCaption({});
    mBuses->setBars({});
    if (!mRows.empty())
        showBuses(static_cast<int>(std::min_element(mRows.begin(), mRows.end(), isSlower) - mRows.begin()));
}

void CostPage::showBuses(int row)
{
    std::vector<BarPlot::Bar> bars;
    bars.reserve(mReport.buses.size());
    for (size_t bus = 0; bus < mReport.buses.size(); ++bus)
        bars.push_back(barOf(*mRows[row], bus, nameOf(mReport.buses[bus])));
    mUpdates->select(row);
    mBuses->setCaption(mRows[row]->title());
    mBuses->setBars(std::move(bars));
    mBuses->select(0);
}

void CostPage::showLatencies()
{
    const QList<double> &millis = mWorkspace.latencies().millis();
    const QString meaning = Tr::tr("From a change of the picture to the bridge's reply");
    mLatencies->setNote(millis.isEmpty()
                            ? Tr::tr("Connect a real panel in the Live Panel dock. Each update that it "
                                     "gets is then timed here.")
                            : QString());
    if (millis.isEmpty())
        return mLatency->setValue(std::nullopt, meaning);
    QList<double> sorted = millis;
    std::sort(sorted.begin(), sorted.end());
    mLatency->setValue(millisText((sorted[(sorted.size() - 1) / 2] + sorted[sorted.size() / 2]) / 2),
                       meaning);
    mLatencies->setCaption(Tr::tr("of the latest updates; at worst %1").arg(millisText(sorted.back())));

    QList<QPointF> points;
    for (const double each : millis)
        points << QPointF(static_cast<double>(points.size() + 1), each);
    mLatencies->setCurves(
        {{{}, seriesColour(2), points}}, {0.5, std::max(10.0, points.back().x()) + 0.5},
        std::max(1.0, sorted.back() * 1.1), [millis](double place) {
            const int update = qRound(place);
            return update < 1 || update > millis.size()
                       ? QString()
                       : Tr::tr("Update %1: %2").arg(update).arg(millisText(millis[update - 1]));
        });
}

} // namespace dotcell

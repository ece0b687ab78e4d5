#include "app/studio/analysis/wear_page.h"

#include "app/studio/analysis/controller_view.h"
#include "app/studio/analysis/figures.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/task.h"

#include <QHeaderView>
#include <QLocale>

#include <algorithm>

namespace dotcell {

namespace {

enum Column { Name, Duty, Half, Ghost, Uneven, Gain, ColumnCount };

QString remedyTitle(Remedy remedy)
{
    return QStringList{Tr::tr("As designed"), Tr::tr("Dimmed when idle"), Tr::tr("Blank when idle"),
                       Tr::tr("Shifted")}
        .at(static_cast<int>(remedy));
}

QString remedyAdvice(const Wear &wear)
{
    switch (wear.remedy) {
    case Remedy::None:
        return Tr::tr("The other rows show what each remedy would gain. Pick one to see its heat map.");
    case Remedy::Dim:
        return Tr::tr("A quarter of the contrast while idle. Export C offers this.");
    case Remedy::Blank:
        return Tr::tr("The display is off while idle. Export C offers this.");
    case Remedy::Shift:
        return Tr::tr("Your firmware would move the picture sideways. Screens without the free columns for "
                      "that: %1.")
            .arg(wear.screensWithoutRoom);
    }
    return {};
}

QString timeText(std::optional<double> hours)
{
    return hours ? hoursText(*hours) : Tr::tr("never");
}

QString yearsText(double years)
{
    return QLocale().toString(years, 'g', 4);
}

QString dotText(const Wear &wear, QPoint dot, int years)
{
    const double load = wear.load.at(dot.x(), dot.y());
    QStringList lines{Tr::tr("Row %1, column %2, dot %3 across and %4 down")
                          .arg(dot.y() / Glyph::height + 1)
                          .arg(dot.x() / Glyph::width + 1)
                          .arg(dot.x() % Glyph::width + 1)
                          .arg(dot.y() % Glyph::height + 1),
                      Tr::tr("Lit %1 of the time").arg(percentText(wear.duty.at(dot.x(), dot.y())))};
    if (const std::optional<double> half = wear.hoursToHalf(load))
        lines << Tr::tr("Half as bright after about %1").arg(hoursText(*half))
              << Tr::tr("At the end of year %1: %2")
                     .arg(years)
                     .arg(percentText(wear.brightness(load, years * hoursPerYear).value_or(1)));
    return lines.join('\n');
}

} // namespace

WearPage::WearPage(Workspace &workspace, const DesignFiles &files)
    : AnalysisPage(workspace, files),
      mCurves(new CurvePlot(Tr::tr("Brightness"), files, yearsText, 0, percentText))
{
    const WearOptions usual;
    mIdle->setRange(0, 99);
    mIdle->setValue(usual.idlePercent);
    mShift->setMinimum(1);
    mShift->setValue(usual.shiftCells);
    mYears->setRange(1, 100);

    named(mTable, Tr::tr("Remedies"))->setColumnCount(ColumnCount);
    makeCompact(*mTable);
    mTable->setSelectionBehavior(QAbstractItemView::SelectRows);
    mTable->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    mTable->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    mTable->horizontalHeader()->setSectionResizeMode(Name, QHeaderView::Fixed);
    mTable->setColumnWidth(Name, fontMetrics().horizontalAdvance(remedyTitle(Remedy::Dim)) + 44);
    mTable->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);

    auto *side = new QWidget;
    QVBoxLayout *verdict = columnIn(side);
    verdict->setContentsMargins({});
    verdict->setSpacing(8);
    verdict->addWidget(mTable);
    verdict->addWidget(named(mAdvice, Tr::tr("Advice")));
    verdict->addWidget(named(mModel, Tr::tr("Model")));
    verdict->addStretch();
    QHBoxLayout *below = rowOf({side, mCurves});
    below->setSpacing(8);
    below->setStretch(0, 6);
    below->setStretch(1, 5);
    QVBoxLayout *column = columnIn(this);
    column->setSpacing(6);
    column->addLayout(
        rowOf({labelled(Tr::tr("Screens"), mScreens), labelled(Tr::tr("Idle, % of the time"), mIdle),
               labelled(Tr::tr("Shift, cells"), mShift), labelled(Tr::tr("Age, years"), mYears), nullptr}));
    column->addWidget(mMap, 3);
    column->addLayout(below, 2);

    connect(mScreens, &QComboBox::activated, this, &AnalysisPage::refreshWanted);
    for (const QSpinBox *box : {mIdle, mShift, mYears})
        connect(box, &QSpinBox::valueChanged, this, &WearPage::showWear);
    connect(mTable, &QTableWidget::currentCellChanged, this, &WearPage::showMap);
}

bool WearPage::refresh()
{
    mScreens->list(mWorkspace.design());
    const Hardware hardware = mWorkspace.compiler().hardware();
    auto usage = runTask(this, Tr::tr("Adding up the dots…"),
                         [design = mWorkspace.design(), hardware,
                          scope = scopeOf(mScreens->screen())](const Progress &progress) {
                             return usageOf(Compiler(design, hardware), scope, progress);
                         });
    if (!usage || !*usage)
        return false;
    mModule = hardware.module;
    mUsage = std::move(**usage);
    mShift->setMaximum(std::max(1, mModule.columns - 1));
    mYears->parentWidget()->setVisible(mModule.lifetimeHours.has_value());
    const QString terms =
        Tr::tr("Unevenness is how much darker the most-used dot is than the least-used one. From "
               "%1 on it counts as a ghost image.")
            .arg(percentText(ghostUnevenness));
    mModel->setText(wearModelText(mModule) + (mModule.lifetimeHours ? ' ' + terms : QString()));
    showWear();
    return true;
}

void WearPage::showWear()
{
    if (!mUsage)
        return;
    mWear = wearOf(*mUsage, mModule, {mIdle->value(), mShift->value()});
    showTable();
    showCurves();
    showMap();
}

void WearPage::showTable()
{
    const QSignalBlocker quiet(mTable);
    mTable->setHorizontalHeaderLabels({{},
                                       Tr::tr("Peak duty"),
                                       Tr::tr("Half bright in"),
                                       Tr::tr("Ghost in"),
                                       Tr::tr("Uneven by"),
                                       Tr::tr("Gain")});
    const QStringList tips{
        {},
        Tr::tr("The share of the time for which the most-used dot is lit"),
        Tr::tr("When the most-used dot reaches half its brightness"),
        Tr::tr("When it is %1 darker than the least-used dot").arg(percentText(ghostUnevenness)),
        Tr::tr("How much darker it is than the least-used dot, at the age set above"),
        Tr::tr("How many times less the most-used dot wears")};
    for (int column = 0; column < ColumnCount; ++column) {
        mTable->horizontalHeaderItem(column)->setToolTip(tips[column]);
        mTable->setColumnHidden(column, !mModule.lifetimeHours && column >= Half && column <= Uneven);
    }
    mTable->setRowCount(static_cast<int>(mWear.size()));
    for (int row = 0; row < mTable->rowCount(); ++row) {
        const Wear &wear = mWear[row];
        const QStringList texts{remedyTitle(wear.remedy),
                                percentText(wear.duty.most()),
                                timeText(wear.hoursToHalf(wear.load.most())),
                                timeText(wear.hoursToGhost()),
                                percentText(wear.unevenness(mYears->value() * hoursPerYear).value_or(0)),
                                row == 0 ? QString() : Tr::tr("× %L1").arg(wear.gain, 0, 'f', 1)};
        for (int column = 0; column < ColumnCount; ++column)
            mTable->setItem(row, column, new QTableWidgetItem(texts[column]));
        mTable->item(row, Name)->setData(Qt::DecorationRole, seriesColour(static_cast<int>(wear.remedy)));
    }
    mTable->setIconSize({10, 10});
    mTable->setCurrentCell(std::max(0, mTable->currentRow()), Name);
    mTable->setFixedHeight(mTable->horizontalHeader()->sizeHint().height() +
                           mTable->verticalHeader()->length() + 4);
}

void WearPage::showCurves()
{
    const std::optional<double> half = mWear.front().hoursToHalf(mWear.front().load.most());
    mCurves->setNote(half                    ? QString()
                     : mModule.lifetimeHours ? Tr::tr("No dot is ever lit.")
                                             : Tr::tr("Without a rated life there is no estimate."));
    mCurves->setCaption(half ? Tr::tr("of the most-used dot, by years of running (estimate)") : QString());
    if (!half)
        return;
    constexpr int steps = 400;
    const double years = std::clamp(2 * *half / hoursPerYear, 1.0 * mYears->value(), 100.0);
    std::vector<CurvePlot::Curve> curves;
    for (const Wear &wear : mWear) {
        const double peak = wear.load.most();
        // A remedy that gains nothing would hide the first curve, were it not dashed.
        CurvePlot::Curve &curve =
            curves.emplace_back(CurvePlot::Curve{remedyTitle(wear.remedy),
                                                 seriesColour(static_cast<int>(wear.remedy)),
                                                 {},
                                                 wear.remedy == Remedy::None ? Qt::SolidLine : Qt::DashLine});
        for (int step = 0; step <= steps; ++step) {
            const double age = years * step / steps;
            curve.points << QPointF(age, wear.brightness(peak, age * hoursPerYear).value_or(1));
        }
    }
    mCurves->setCurves(curves, {0, years}, 1.05, [this](double age) {
        const double hours = std::max(0.0, age) * hoursPerYear;
        QStringList lines{Tr::tr("After %1").arg(hoursText(hours))};
        for (const Wear &wear : mWear)
            lines << Tr::tr("%1: %2").arg(remedyTitle(wear.remedy),
                                          percentText(wear.brightness(wear.load.most(), hours).value_or(1)));
        return lines.join('\n');
    });
}

void WearPage::showMap()
{
    const Wear &wear = mWear[std::clamp(mTable->currentRow(), 0, static_cast<int>(mWear.size()) - 1)];
    mAdvice->setText(remedyAdvice(wear));
    mMap->setCaption(Tr::tr("The share of the time for which each dot is lit. %1, on %2")
                         .arg(remedyTitle(wear.remedy), mModule.name));
    mMap->setMap(wear.duty, mModule.glass,
                 [wear, years = mYears->value()](QPoint dot) { return dotText(wear, dot, years); });
}

} // namespace dotcell

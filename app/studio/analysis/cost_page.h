#pragma once

#include "app/studio/analysis/figures.h"
#include "app/studio/analysis/page.h"
#include "app/studio/analysis/plots.h"
#include "core/analysis/update_cost.h"

#include <QCheckBox>

namespace dotcell {

/// The time of each update on the design's bus, that of one update on every bus, and the link's latency.
class CostPage : public AnalysisPage
{
public:
    CostPage(Workspace &workspace, const DesignFiles &files);

    bool refresh() override;

protected:
    void showEvent(QShowEvent * /*event*/) override { showLatencies(); }

private:
    void showFigures();
    void showUpdates();
    void showBuses(int row);
    void showLatencies();

    CostReport mReport;
    std::vector<const Update *> mRows;
    ScreenBox *mScreens = new ScreenBox(Tr::tr("All screens"));
    QCheckBox *mSorts = new QCheckBox(Tr::tr("Slowest first"));
    Figure *mChange = new Figure(Tr::tr("Slowest screen change"));
    Figure *mFrame = new Figure(Tr::tr("Slowest animation frame"));
    Figure *mRate = new Figure(Tr::tr("Frame rate within reach"));
    Figure *mRedrawRate = new Figure(Tr::tr("Frame rate with full redraws"));
    Figure *mLatency = new Figure(Tr::tr("Median link latency"));
    BarPlot *mUpdates = new BarPlot(Tr::tr("Updates"), mFiles);
    BarPlot *mBuses = new BarPlot(Tr::tr("Buses"), mFiles);
    CurvePlot *mLatencies;
};

} // namespace dotcell

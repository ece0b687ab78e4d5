#pragma once

#include "app/studio/analysis/page.h"
#include "app/studio/analysis/plots.h"
#include "app/studio/widgets/labels.h"
#include "core/analysis/wear.h"

#include <QSpinBox>
#include <QTableWidget>

namespace dotcell {

/// Burn-in: the duty of each dot, and a row and a curve for each remedy.
class WearPage : public AnalysisPage
{
public:
    WearPage(Workspace &workspace, const DesignFiles &files);

    bool refresh() override;

private:
    void showWear();
    void showTable();
    void showCurves();
    void showMap();

    Module mModule;
    std::optional<Usage> mUsage;
    std::vector<Wear> mWear;
    ScreenBox *mScreens = new ScreenBox(Tr::tr("All, each for its dwell time"));
    QSpinBox *mIdle = new QSpinBox;
    QSpinBox *mShift = new QSpinBox;
    QSpinBox *mYears = new QSpinBox;
    HeatMap *mMap = new HeatMap(Tr::tr("Duty"), mFiles);
    CurvePlot *mCurves;
    QTableWidget *mTable = new QTableWidget;
    QLabel *mAdvice = plainLabel();
    QLabel *mModel = quietLabel();
};

} // namespace dotcell

#pragma once

#include "app/studio/analysis/capture_bar.h"
#include "app/studio/analysis/controller_view.h"
#include "app/studio/analysis/listing.h"
#include "app/studio/analysis/page.h"
#include "app/studio/analysis/waveform.h"

#include <QListWidget>
#include <QTableView>

namespace dotcell {

/// The bus inspector: a screen's stream or a capture as waveform, listing and findings, and the
/// controller at the instruction in hand.
class BusPage : public AnalysisPage
{
public:
    BusPage(Workspace &workspace, const DesignFiles &files);

    bool refresh() override;
    bool followsDesign() const override { return mCapturePath.isEmpty(); }

    /// These take effect with the next refresh. An empty path goes back to the design.
    void setCapture(const QString &path);
    void chooseScreenInHand();
    /// Empty if cancelled.
    QString askCapturePath();

private:
    QLayout *makeSourceRow();
    QWidget *makeSide();
    std::optional<Result<Trace>> traceScreen();
    std::optional<Result<Trace>> traceCapture();
    void showTrace(std::shared_ptr<const Trace> trace);
    void showFindings();
    void pick(int transfer);
    /// Of the finding in hand: the breach last shown, or the one so many after it.
    void showBreach(int step);

    QString mCapturePath;
    bool mHasCaptureHardware = false;
    std::shared_ptr<const Trace> mTrace;
    size_t mBreach = 0;
    ScreenBox *mScreen = new ScreenBox;
    ScreenBox *mBefore = new ScreenBox(Tr::tr("Power-on"));
    QWidget *mDesignBar = new QWidget;
    CaptureBar *mCaptureBar = new CaptureBar;
    QToolButton *mBack = nullptr;
    Waveform *mWaveform = new Waveform(mFiles);
    QWidget *mSide = nullptr;
    Listing *mListing = new Listing(this);
    QTableView *mTable = new QTableView;
    QListWidget *mFindings = new QListWidget;
    ControllerView *mController = new ControllerView;
};

} // namespace dotcell

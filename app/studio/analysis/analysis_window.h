#pragma once

#include "app/studio/analysis/page.h"
#include "app/studio/widgets/banner.h"

#include <QHash>
#include <QTabWidget>
#include <QTimer>

namespace dotcell {

class BusPage;

/// A window with a tab for each analysis. Only the one on show is worked out. It follows the design by
/// itself where that is quick, and else says that it is out of date, so that editing never has to wait.
class AnalysisWindow : public QWidget
{
public:
    enum class Tab { Bus, Cost, Wear };

    AnalysisWindow(Workspace &workspace, const DesignFiles &files, QWidget *parent);

    /// Brings the window up. The bus inspector goes to the screen in hand, unless it shows a capture.
    void showTab(Tab tab);
    void openCapture(const QString &path);
    void chooseCapture();

protected:
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    struct Standing
    {
        bool isStale = true;
        bool isQuick = true; ///< As it was last time.
    };

    AnalysisPage *page() const { return static_cast<AnalysisPage *>(mTabs->currentWidget()); }
    void addPage(AnalysisPage *page, const QString &iconName, const QString &title);
    void takeChange();
    void followDesign();
    void catchUp();
    void offerRefresh(const QString &reason);

    Banner *mBanner = new Banner;
    QTabWidget *mTabs = new QTabWidget;
    BusPage *mBus;
    QHash<AnalysisPage *, Standing> mStandings;
    QTimer mPause; ///< Runs out once the edits stop.
    bool mIsWorking = false;
};

} // namespace dotcell

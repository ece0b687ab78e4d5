#include "app/studio/flow/flow_split.h"

#include "app/studio/widgets/buttons.h"

#include <QApplication>
#include <QSettings>

namespace dotcell {

namespace {

constexpr auto besideKey = "canvasBesideMap";
constexpr int leastForSideBySide = 1300; // In a narrower window the map stands alone unless told.

} // namespace

FlowSplit::FlowSplit(Workspace &workspace, QWidget *canvasPane, QMainWindow *editor)
    : mWorkspace(workspace), mEditor(editor), mCanvasPane(canvasPane),
      mShowsMap(makeAction(this, "flow", Tr::tr("Flow &Map"), QKeySequence("F4"), [] {})),
      mShowsCanvas(makeAction(this, "beside", Tr::tr("Canvas Beside the Map"), {}, [] {})),
      mPane(new FlowPane(workspace, mShowsCanvas))
{
    addWidget(mPane);
    addWidget(canvasPane);
    setChildrenCollapsible(false);
    mPane->hide();
    mShowsMap->setCheckable(true);
    mShowsCanvas->setCheckable(true);
    mShowsCanvas->setIconText(Tr::tr("With Canvas"));
    connect(mShowsMap, &QAction::toggled, this, &FlowSplit::showMap);
    connect(mShowsCanvas, &QAction::triggered, this, [this](bool isShown) {
        QSettings().setValue(besideKey, isShown);
        shareRoom();
    });
    // Much of the studio hands the keyboard to the canvas. While that is hidden, the map takes it.
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget *, const QWidget *now) {
        if (mCanvasPane->isHidden() && mCanvasPane->isAncestorOf(now))
            mPane->setFocus();
    });
    connect(&mPane->view(), &MapView::editWanted, this, [this] {
        if (!mShowsCanvas->isChecked())
            mShowsMap->setChecked(false);
        mWorkspace.hints().wantCanvas();
    });
}

void FlowSplit::showMap(bool isShown)
{
    mPane->setVisible(isShown);
    if (!isShown) {
        mCanvasPane->show();
        QList<QDockWidget *> inFront = mEditor->findChildren<QDockWidget *>();
        inFront.removeIf([](const QDockWidget *dock) { return dock->visibleRegion().isEmpty(); });
        mEditor->restoreState(mDocksBefore);
        for (QDockWidget *dock : std::as_const(inFront))
            dock->raise();
        mWorkspace.hint({});
        return mWorkspace.hints().wantCanvas();
    }
    mDocksBefore = mEditor->saveState();
    for (QDockWidget *dock : mEditor->findChildren<QDockWidget *>()) {
        if (!dock->isFloating() && mEditor->dockWidgetArea(dock) != Qt::RightDockWidgetArea)
            dock->hide();
    }
    mShowsCanvas->setChecked(QSettings().value(besideKey, mEditor->width() >= leastForSideBySide).toBool());
    shareRoom();
    mWorkspace.hint(Tr::tr(
        "Drag from a screen's + or from a menu row to link it, or into empty space for a new screen."));
}

void FlowSplit::shareRoom()
{
    mCanvasPane->setVisible(mShowsCanvas->isChecked());
    setSizes({3 * mEditor->width(), 2 * mEditor->width()});
    mPane->setFocus();
}

} // namespace dotcell

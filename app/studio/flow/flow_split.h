#pragma once

#include "app/studio/flow/flow_pane.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QSplitter>

namespace dotcell {

/// The middle of the editor: the canvas, and beside it the flow map when that is asked for. The map needs
/// room, so the docks at the left and the bottom step aside while it is on show.
class FlowSplit : public QSplitter
{
public:
    FlowSplit(Workspace &workspace, QWidget *canvasPane, QMainWindow *editor);

    /// Shows and hides the map.
    QAction *action() const { return mShowsMap; }

private:
    void showMap(bool isShown);
    void shareRoom();

    Workspace &mWorkspace;
    QMainWindow *mEditor;
    QWidget *mCanvasPane;
    QAction *mShowsMap;
    QAction *mShowsCanvas;
    FlowPane *mPane;
    QByteArray mDocksBefore;
};

} // namespace dotcell

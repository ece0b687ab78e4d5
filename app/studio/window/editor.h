#pragma once

#include "app/studio/canvas/canvas_pane.h"
#include "app/studio/window/edit_actions.h"

#include <QDockWidget>
#include <QMainWindow>

namespace dotcell {

/// The canvas with the docks around it.
class Editor : public QMainWindow
{
public:
    explicit Editor(Workspace &workspace);

    Canvas &canvas() const { return mPane->canvas(); }
    void showProblems() { bringUp(mProblems); }
    void resetLayout();

    const EditActions &editActions() const { return mEditActions; }
    QList<QAction *> screenActions() const { return mScreens->actions(); }
    const QList<QAction *> &languageActions() const { return mLanguageActions; }
    const QList<QAction *> &viewActions() const { return mPane->viewActions(); }
    /// Each brings up a dock and gives it the focus; the first does so for the canvas.
    const QList<QAction *> &goActions() const { return mGoActions; }
    QAction *playAction() const { return mPlay; }
    QAction *flowAction() const { return mFlow; }
    QAction *compareAction() const { return mCompare; }
    QAction *connectAction() const { return mLivePanel->actions().front(); }

private:
    QDockWidget *addDock(Qt::DockWidgetArea area, const QString &key, const QString &title, QWidget *widget);
    void addSideDocks();
    void addBottomDocks();
    QWidget *makeCharacters();
    void bringUp(QDockWidget *dock);

    Workspace &mWorkspace;
    CanvasPane *mPane;
    EditActions mEditActions;
    QList<QAction *> mLanguageActions;
    QList<QAction *> mGoActions;
    QAction *mPlay;
    QAction *mCompare;
    QAction *mFlow = nullptr;
    std::vector<std::pair<QDockWidget *, Qt::DockWidgetArea>> mDocks;
    QWidget *mScreens = nullptr;
    QWidget *mLivePanel = nullptr;
    QDockWidget *mProblems = nullptr;
};

} // namespace dotcell

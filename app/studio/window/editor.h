#pragma once

#include "app/studio/canvas/canvas_pane.h"
#include "app/studio/window/dock.h"
#include "app/studio/window/edit_actions.h"

#include <QMainWindow>

namespace dotcell {

/// The canvas with the docks around it.
class Editor : public QMainWindow
{
public:
    explicit Editor(Workspace &workspace);

    Canvas &canvas() const { return mPane->canvas(); }
    void showProblems() { mProblems->bringUp(); }
    void resetLayout();
    QByteArray savedLayout() const;
    void restoreLayout(const QByteArray &layout);

    const EditActions &editActions() const { return mEditActions; }
    QList<QAction *> screenActions() const { return mScreens->actions(); }
    const QList<QAction *> &languageActions() const { return mLanguageActions; }
    const QList<QAction *> &viewActions() const { return mPane->viewActions(); }
    /// Each brings up a dock and gives it the focus; the first does so for the canvas.
    const QList<QAction *> &goActions() const { return mGoActions; }
    /// Those of the above that deserve a place on the tool bar.
    const QList<QAction *> &designActions() const { return mDesignActions; }
    QAction *roomAction() const { return mRoom; }
    QAction *playAction() const { return mPlay; }
    QAction *flowAction() const { return mFlow; }
    QAction *compareAction() const { return mCompare; }
    QAction *connectAction() const { return mLivePanel->actions().front(); }

protected:
    void showEvent(QShowEvent *event) override;

private:
    Dock *addDock(Qt::DockWidgetArea area, const QString &key, const QString &title, QWidget *widget);
    void addSideDocks();
    void addBottomDocks();
    QWidget *makeCharacters();
    void sizeDocks();
    void giveRoom();
    void takeRoomBack();

    Workspace &mWorkspace;
    CanvasPane *mPane;
    EditActions mEditActions;
    QList<QAction *> mLanguageActions;
    QList<QAction *> mGoActions;
    QList<QAction *> mDesignActions;
    QAction *mPlay;
    QAction *mCompare;
    QAction *mFlow = nullptr;
    QAction *mRoom = nullptr;
    std::vector<std::pair<Dock *, Qt::DockWidgetArea>> mDocks;
    QWidget *mScreens = nullptr;
    QWidget *mLivePanel = nullptr;
    Dock *mGlyphs = nullptr;
    Dock *mProblems = nullptr;
    bool mHasSizes = false;
    QByteArray mBeforeRoom; ///< The layout, while the glyphs have more room.
};

} // namespace dotcell

#pragma once

#include "app/studio/canvas/canvas.h"
#include "app/studio/window/design_files.h"

#include <QMainWindow>

namespace dotcell {

class MainWindow : public QMainWindow
{
public:
    MainWindow();
    ~MainWindow() override;

    Workspace &workspace() { return mWorkspace; }
    DesignFiles &files() { return mFiles; }

protected:
    void closeEvent(QCloseEvent *event) override;

private:
    void addDock(Qt::DockWidgetArea area, const QString &title, QWidget *widget);
    QWidget *makeScreenList();
    QWidget *makeEditors();
    QWidget *makeProblemList(QTabWidget *tabs);
    void addFileMenu(QToolBar *bar);
    void addEditMenu(QToolBar *bar);
    void addDesignMenu(QToolBar *bar);
    void addPlayMenu(QToolBar *bar);
    void addLanguage();

    Workspace mWorkspace;
    DesignFiles mFiles;
    Canvas *mCanvas;
};

} // namespace dotcell

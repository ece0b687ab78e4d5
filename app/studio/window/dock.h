#pragma once

#include <QDockWidget>
#include <QMainWindow>

namespace dotcell {

/// A dock that is moved by its tab, or by its title if it stands alone. Where its contents lack room they
/// scroll, so that no arrangement of docks makes the window larger than the screen.
class Dock : public QDockWidget
{
public:
    Dock(const QString &title, QWidget *contents, QMainWindow *window);

    QWidget *contents() const { return mContents; }
    /// Shows it in front of its neighbours.
    void bringUp();
    /// Also gives the keyboard to the first widget that takes it.
    void visit();

private:
    void updateTitleBar();

    QMainWindow *mWindow;
    QWidget *mContents;
    QWidget *mNoTitleBar = new QWidget(this);
};

} // namespace dotcell

#pragma once

#include "app/studio/document/workspace.h"
#include "core/flow/states.h"

#include <QWidget>

class QLabel;
class QTabBar;

namespace dotcell {

/// Above the glass: which of the screen's conditional states it shows, and which component it edits.
/// It takes no room while there is nothing to say.
class ContextBar : public QWidget
{
public:
    explicit ContextBar(Workspace &workspace);

private:
    void showComponent();
    void findStates();
    void markState();
    void showState(int index);

    Workspace &mWorkspace;
    std::vector<ScreenState> mStates;
    QString mNamed; ///< The component that the notice speaks of.
    QWidget *mComponent = new QWidget;
    QLabel *mNotice;
    QWidget *mSwitch = new QWidget;
    QTabBar *mTabs;
    QTimer mPause;
};

} // namespace dotcell

#pragma once

#include "app/studio/document/workspace.h"

#include <QLabel>
#include <QToolButton>

class QScrollArea;

namespace dotcell {

class InspectorPage;

/// The properties of the selection. When nothing is selected, those of the screen or of the whole design.
class Inspector : public QWidget
{
public:
    /// `arrangeActions` get a row of buttons.
    Inspector(Workspace &workspace, const QList<QAction *> &arrangeActions);

    void focusField();

private:
    QWidget *makeScopes();
    void display();

    Workspace &mWorkspace;
    InspectorPage *mElements;
    InspectorPage *mScreen;
    InspectorPage *mDesign;
    InspectorPage *mShown = nullptr;
    QScrollArea *mScroller = nullptr;
    QLabel *mTitle;
    QToolButton *mWholeDesign = nullptr;
    QWidget *mScopes;
    QWidget *mSelectionTools = new QWidget;
};

} // namespace dotcell

#pragma once

#include "app/studio/document/workspace.h"

#include <QWidget>

namespace dotcell {

/// What the inspector shows for one kind of subject.
class InspectorPage : public QWidget
{
public:
    /// Called after every change while the page is on show.
    virtual void display() = 0;
    /// Gives the keyboard to the field that the user most likely wants.
    virtual void focusField() {}
};

/// The selected elements. Of several it shows what they can share, with the values of the first.
InspectorPage *makeElementPage(Workspace &workspace);
InspectorPage *makeScreenPage(Workspace &workspace);
/// What holds for all screens.
InspectorPage *makeDesignPage(Workspace &workspace);

} // namespace dotcell

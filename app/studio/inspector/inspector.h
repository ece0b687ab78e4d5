#pragma once

#include "app/studio/inspector/property_form.h"

#include <QLabel>
#include <QToolButton>

namespace dotcell {

/// The properties of the selection, or of the screen when nothing is selected. Of several elements
/// it shows those that they can share, with the values of the first.
class Inspector : public QWidget
{
public:
    /// `arrangeActions` get a row of buttons.
    Inspector(Workspace &workspace, const QList<QAction *> &arrangeActions);

    void focusField() { mForm->focusField(); }

private:
    bool isShown(std::string_view key) const;
    void display();
    void apply();

    Workspace &mWorkspace;
    PropertyForm *mForm;
    QLabel *mTitle;
    QToolButton *mToScreen;
    QWidget *mArrangeTools = new QWidget;
};

} // namespace dotcell

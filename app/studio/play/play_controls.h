#pragma once

#include "app/studio/document/workspace.h"

#include <QAction>
#include <QScrollArea>

namespace dotcell {

/// A product's buttons, its language, and a slider or box for each variable. The values are only
/// tried: the design keeps its samples.
class PlayControls : public QWidget
{
public:
    PlayControls(Workspace &workspace, QAction *play);

protected:
    void showEvent(QShowEvent *event) override;

private:
    QLayout *makePad();
    void rebuild();
    QWidget *makeControl(const QString &name, const Variable &variable);

    Workspace &mWorkspace;
    QScrollArea *mScroller = new QScrollArea;
    std::optional<QMap<QString, Variable>> mShown;
};

} // namespace dotcell

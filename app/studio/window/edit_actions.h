#pragma once

#include "app/studio/document/workspace.h"

#include <QAction>
#include <QWidget>

namespace dotcell {

/// What the Edit menu, the canvas's own menu and the inspector offer. Each is enabled when it can act.
struct EditActions
{
    EditActions(Workspace &workspace, QWidget *parent);

    QList<QAction *> history;
    QList<QAction *> clipboard;
    QList<QAction *> align;
    QList<QAction *> add; ///< An element of each kind.
    QAction *duplicate;
    QAction *share; ///< Makes a component of the selection.
    QAction *remove;
    QAction *selectAll;
};

} // namespace dotcell

#pragma once

#include "app/studio/document/workspace.h"

#include <QAction>
#include <QWidget>

namespace dotcell {

/// The table of all translations. The canvas follows its current cell.
QWidget *makeTranslationView(Workspace &workspace, const QList<QAction *> &languageActions);

} // namespace dotcell

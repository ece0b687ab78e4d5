#pragma once

#include "app/studio/document/workspace.h"

#include <QAction>
#include <QComboBox>

namespace dotcell {

/// Shows and switches the language in hand.
QComboBox *makeLanguageBox(Workspace &workspace);
/// Add a language; rename and remove the one in hand; export and import the translations.
QList<QAction *> makeLanguageActions(Workspace &workspace, QWidget *window);

} // namespace dotcell

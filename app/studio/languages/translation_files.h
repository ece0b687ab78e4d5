#pragma once

#include "app/studio/document/workspace.h"

#include <QWidget>

/// The translations as CSV, for whoever has a spreadsheet and no Dotcell.
namespace dotcell {

void chooseAndExportTranslations(Workspace &workspace, QWidget *window);
void chooseAndImportTranslations(Workspace &workspace, QWidget *window);

} // namespace dotcell

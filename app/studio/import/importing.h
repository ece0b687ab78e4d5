#pragma once

#include "app/studio/document/workspace.h"
#include "core/import/importer.h"

#include <QMimeData>
#include <QWidget>

/// Imports into the open design. DesignFiles also makes new designs of them.
namespace dotcell {

/// For the status bar: what came in, and how to go on.
QString importHint(const Imported &imported);
/// One undo step, after which the first new screen or changed text is on show.
void applyImport(Workspace &workspace, Imported imported);

/// Absent after an error, which the user has been shown, and if cancelled.
std::optional<ImportSource> readSource(QWidget *window, const QString &path);
/// The image or text that was copied or dragged, and not a file. `mayBePlain` admits any text; without
/// it, a text must be of a kind that can be recognised.
std::optional<ImportSource> sourceIn(const QMimeData &data, bool mayBePlain);
QStringList filesIn(const QMimeData &data);

/// With a preview first.
void importIntoOpenDesign(Workspace &workspace, QWidget *window, const ImportSource &source,
                          std::optional<ImportKind> kind = {});
/// If the data are files or hold something to import, returns true and shows the preview once the present
/// event is over, so that the program that they came from need not wait.
bool offerImport(Workspace &workspace, QWidget *window, const QMimeData &data);

} // namespace dotcell

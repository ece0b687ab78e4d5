#include "app/studio/languages/translation_files.h"

#include "app/studio/files/design_files.h"
#include "app/studio/import/importing.h"
#include "app/studio/widgets/prompts.h"
#include "app/studio/widgets/task.h"
#include "core/export/translation_csv.h"
#include "core/support/files.h"

#include <QFileDialog>

namespace dotcell {

void chooseAndExportTranslations(Workspace &workspace, QWidget *window)
{
    const QString path = askSavePath(window, Tr::tr("Export Translations"),
                                     QDir(DesignFiles::recentFolder()).filePath("translations.csv"),
                                     Tr::tr("CSV files (*.csv)"));
    if (path.isEmpty())
        return;
    // Where the comma is the decimal mark, spreadsheets expect semicolons.
    const QChar separator = QLocale().decimalPoint() == u"," ? u';' : u',';
    const auto bytes = runTask(window, Tr::tr("Collecting the texts…"),
                               [design = workspace.design(), separator](const Progress &) {
                                   return translationsAsCsv(design, separator);
                               });
    if (!bytes)
        return;
    if (const auto saved = writeFile(path, *bytes))
        workspace.hint(Tr::tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    else
        showError(window, Tr::tr("The translations were not saved."), saved.error());
}

void chooseAndImportTranslations(Workspace &workspace, QWidget *window)
{
    const QString path =
        QFileDialog::getOpenFileName(window, Tr::tr("Import Translations"), DesignFiles::recentFolder(),
                                     Tr::tr("Tables (*.csv *.tsv *.txt);;All files (*)"));
    if (const auto source = path.isEmpty() ? std::nullopt : readSource(window, path))
        importIntoOpenDesign(workspace, window, *source, ImportKind::Translations);
}

} // namespace dotcell

#include "app/studio/window/design_files.h"

#include "app/studio/widgets/common.h"
#include "app/studio/window/hardware_dialog.h"
#include "core/design/design_file.h"
#include "core/export/arrays.h"
#include "core/import/mockup.h"
#include "core/support/files.h"

#include <QFileDialog>
#include <QMessageBox>

namespace dotcell {

namespace {
QString designFilter()
{
    return Tr::tr("Dotcell designs (*.dotcell)");
}
} // namespace

void DesignFiles::setPath(const QString &path)
{
    mPath = path;
    mWindow.setWindowTitle((path.isEmpty() ? Tr::tr("Untitled") : QFileInfo(path).fileName()) + "[*]");
}

bool DesignFiles::mayDiscard()
{
    if (mDocument.undoStack().isClean())
        return true;
    const auto answer = QMessageBox::question(&mWindow, {}, Tr::tr("The design has unsaved changes."),
                                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void DesignFiles::create()
{
    if (const auto settings =
            mayDiscard() ? askHardware(&mWindow, mDocument.design().hardware) : std::nullopt) {
        mDocument.reset({.hardware = *settings, .screens = {{"main"}}});
        setPath({});
    }
}

void DesignFiles::open(const QString &path)
{
    if (path.isEmpty() || !mayDiscard())
        return;
    auto design = loadDesign(path);
    if (!design) {
        showError(&mWindow, Tr::tr("The design cannot be opened."), design.error());
        return;
    }
    // Settings that do not fit each other are mended in the dialog, which says what is wrong.
    const bool isSound = resolveHardware(design->hardware).has_value();
    const auto settings = isSound ? design->hardware : askHardware(&mWindow, design->hardware);
    if (!settings)
        return;
    design->hardware = *settings;
    mDocument.reset(std::move(*design));
    setPath(path.startsWith(':') ? QString() : path);
    if (!isSound)
        mDocument.undoStack().resetClean();
}

void DesignFiles::chooseAndOpen()
{
    open(QFileDialog::getOpenFileName(&mWindow, Tr::tr("Open"), mPath, designFilter()));
}

void DesignFiles::importMockup()
{
    const QString path = mayDiscard() ? QFileDialog::getOpenFileName(&mWindow, Tr::tr("Import Mock-up"), {},
                                                                     Tr::tr("Text (*.txt);;All files (*)"))
                                      : QString();
    const auto settings = path.isEmpty() ? std::nullopt : askHardware(&mWindow, mDocument.design().hardware);
    if (!settings)
        return;
    const auto design = readTextFile(path).and_then(
        [&](const QString &text) { return dotcell::importMockup(text, *settings); });
    if (!design) {
        showError(&mWindow, Tr::tr("The mock-up cannot be imported."), design.error());
        return;
    }
    mDocument.reset(*design);
    mDocument.undoStack().resetClean();
    setPath({});
}

bool DesignFiles::save()
{
    return mPath.isEmpty() ? saveAs() : saveTo(mPath);
}

bool DesignFiles::saveAs()
{
    QFileDialog dialog(&mWindow, Tr::tr("Save As"), mPath, designFilter());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("dotcell");
    return dialog.exec() == QDialog::Accepted && saveTo(dialog.selectedFiles().front());
}

bool DesignFiles::saveTo(const QString &path)
{
    if (const auto saved = saveDesign(mDocument.design(), path); !saved) {
        showError(
            &mWindow,
            Tr::tr("The design was not saved. Your edits are still open, and any old file is unchanged."),
            saved.error());
        return false;
    }
    mDocument.undoStack().setClean();
    setPath(path);
    return true;
}

QString DesignFiles::exportArrays()
{
    const auto files =
        dotcell::exportArrays(Compiler(mDocument.design(), mDocument.compiler().hardware()), "ui");
    QString folder = files ? QFileDialog::getExistingDirectory(&mWindow, Tr::tr("Folder for ui.h and ui.c"),
                                                               QFileInfo(mPath).path())
                           : QString();
    const Result<> written = files.and_then(
        [&](const ExportedFiles &all) { return folder.isEmpty() ? Result<>() : writeExport(all, folder); });
    if (written)
        return folder;
    showError(&mWindow, Tr::tr("The export failed."), written.error());
    return {};
}

} // namespace dotcell

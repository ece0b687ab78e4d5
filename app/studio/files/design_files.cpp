#include "app/studio/files/design_files.h"

#include "app/studio/import/import_dialog.h"
#include "app/studio/import/importing.h"
#include "app/studio/start/hardware_dialog.h"
#include "app/studio/widgets/prompts.h"
#include "app/studio/widgets/task.h"
#include "core/design/design_file.h"
#include "core/support/file_names.h"
#include "core/support/files.h"
#include "core/support/output_files.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QLineEdit>
#include <QPointer>
#include <QScopedValueRollback>
#include <QSettings>

namespace dotcell {

namespace {

constexpr int mostRecent = 10;

QString designFilter()
{
    return Tr::tr("Dotcell designs (*.dotcell)");
}

/// A file that cannot be read counts as one, so that opening it says why.
bool isDesignFile(const QString &path)
{
    QFile file(path);
    return QFileInfo(path).suffix().compare("dotcell", Qt::CaseInsensitive) == 0 ||
           !QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly) || isDesignOnDisk(path);
}

/// A number or a table cell that is still being typed belongs to the design too.
void commitTyping()
{
    if (QWidget *field = QApplication::focusWidget();
        qobject_cast<QAbstractSpinBox *>(field) || qobject_cast<QLineEdit *>(field)) {
        const QPointer<QWidget> kept(field);
        field->clearFocus();
        if (kept && kept->isVisible())
            kept->setFocus();
    }
}

} // namespace

DesignFiles::DesignFiles(QWidget &window, Banner &banner, Workspace &workspace)
    : mWindow(window), mBanner(banner), mWorkspace(workspace), mDocument(workspace.document()),
      mRecovery(mDocument)
{
    connect(this, &DesignFiles::opened, this, [this] { mHasDesign = true; });
    connect(&mDocument, &Document::changed, this, [this] { mOnlyOutlivesFile = false; });
    connect(&mWatch, &FileWatch::touched, this, &DesignFiles::checkDisk);
    connect(&mRecovery, &Recovery::failed, this, [this, isTold = false](const QString &cause) mutable {
        if (isTold)
            return;
        isTold = true;
        mBanner.offer(Tr::tr("Autosave does not work, so save often. Its copy %1").arg(cause),
                      {{Tr::tr("Dismiss"), [] {}}});
    });
}

QStringList DesignFiles::recentPaths()
{
    return QSettings().value("recent").toStringList();
}

QString DesignFiles::recentFolder()
{
    const QString newest = recentPaths().value(0);
    return newest.isEmpty() ? QDir::homePath() : QFileInfo(newest).path();
}

QString DesignFiles::folder() const
{
    return path().isEmpty() ? recentFolder() : QFileInfo(path()).path();
}

void DesignFiles::setFile(const FileState &file, const QString &title)
{
    mFile = file;
    mNoticed = file.digest;
    mOnlyOutlivesFile = false;
    mTitle = title;
    mRecovery.setOrigin(file);
    mWatch.watch(file.path);
    mBanner.hide();
    if (!file.path.isEmpty()) {
        QStringList recent = QStringList{file.path} + recentPaths();
        recent.removeDuplicates();
        QSettings().setValue("recent", recent.mid(0, mostRecent));
    }
    Q_EMIT titleChanged();
}

void DesignFiles::adopt(Design design, const FileState &file, const QString &title, bool isSaved)
{
    mDocument.reset(std::move(design));
    setFile(file, title);
    if (!isSaved)
        mDocument.undoStack().resetClean();
    Q_EMIT opened();
}

bool DesignFiles::mayDiscard()
{
    commitTyping();
    if (mDocument.undoStack().isClean())
        return true;
    const int answer = askUser(&mWindow, Tr::tr("“%1” has unsaved changes.").arg(mTitle),
                               {Tr::tr("&Save"), Tr::tr("&Discard"), Tr::tr("Cancel")});
    return answer == 1 || (answer == 0 && save());
}

bool DesignFiles::mayClose()
{
    if (mIsBusy || !mayDiscard())
        return false;
    mRecovery.forget();
    return true;
}

void DesignFiles::create()
{
    if (const auto settings = mayDiscard()
                                  ? askHardware(&mWindow, Tr::tr("New Design"), mDocument.design().hardware)
                                  : std::nullopt)
        adopt({.hardware = *settings, .screens = {{"main"}}}, {}, Tr::tr("Untitled"), true);
}

std::optional<Result<Design>> DesignFiles::load(const QString &path, bool &wasMended)
{
    const QScopedValueRollback busy(mIsBusy, true);
    auto design = runTask(&mWindow, Tr::tr("Opening the design…"),
                          [path](const Progress &) { return loadDesign(path); });
    wasMended = design && *design && !resolveHardware((*design)->hardware);
    if (design && wasMended) {
        const auto settings = askHardware(&mWindow, Tr::tr("Mend the Hardware Settings"), (*design)->hardware,
                                          &design->value());
        if (!settings)
            return std::nullopt;
        (*design)->hardware = *settings;
    }
    return design;
}

void DesignFiles::open(const QString &path)
{
    if (!isDesignFile(path)) {
        if (const auto source = readSource(&mWindow, path))
            importSource(*source);
        return;
    }
    if (path.isEmpty() || !mayDiscard())
        return;
    const QFileInfo info(path);
    const FileState file = path.startsWith(':') ? FileState() : FileState::of(info.absoluteFilePath());
    bool wasMended = false;
    if (auto design = load(path, wasMended); design && *design)
        adopt(std::move(**design), file, info.completeBaseName(), !wasMended);
    else if (design)
        showError(&mWindow, Tr::tr("The design cannot be opened."), design->error());
}

void DesignFiles::chooseAndOpen()
{
    open(QFileDialog::getOpenFileName(&mWindow, Tr::tr("Open"), folder(), designFilter()));
}

void DesignFiles::chooseAndImport()
{
    const QStringList filters{Tr::tr("All files (*)"),
                              Tr::tr("Source code (*.ino *.c *.cpp *.h *.py *.js *.asm *.s *.bas *.yaml)"),
                              Tr::tr("Fonts (*.bdf)"),
                              Tr::tr("Images (*.png *.bmp *.gif)"),
                              Tr::tr("Mock-ups and stream listings (*.txt)"),
                              Tr::tr("Translations (*.csv *.tsv *.po)"),
                              Tr::tr("Captures (*.vcd *.sr *.csv)")};
    open(QFileDialog::getOpenFileName(&mWindow, Tr::tr("Import"), folder(), filters.join(";;")));
}

void DesignFiles::importClipboard()
{
    const QMimeData *data = QGuiApplication::clipboard()->mimeData();
    if (const QStringList paths = data ? filesIn(*data) : QStringList(); !paths.isEmpty())
        open(paths.front());
    else if (const auto source = data ? sourceIn(*data, true) : std::nullopt)
        importSource(*source);
    else
        showError(&mWindow, Tr::tr("The clipboard holds nothing to import."),
                  {{}, Tr::tr("Copy source code with glyphs, an image or a text mock-up first.")});
}

void DesignFiles::importSource(const ImportSource &source)
{
    commitTyping();
    auto choice = [&] {
        const QScopedValueRollback busy(mIsBusy, true);
        return askImport(&mWindow, source, mDocument.design(),
                         mHasDesign ? ImportTarget::Either : ImportTarget::NewDesign);
    }();
    if (choice && !choice->isNewDesign) {
        Q_EMIT opened();
        applyImport(mWorkspace, std::move(choice->imported));
    } else if (choice && mayDiscard()) {
        adopt(std::move(choice->imported.design), {},
              source.path.isEmpty() ? Tr::tr("Untitled") : QFileInfo(source.path).completeBaseName(), false);
        Q_EMIT hint(importHint(choice->imported));
    }
}

void DesignFiles::start(const QString &wanted)
{
    if (!offerRecovery())
        open(wanted);
    else if (!wanted.isEmpty() && !wanted.startsWith(':') && QFileInfo(wanted) != QFileInfo(path()))
        mBanner.offer(Tr::tr("This is the recovered design, not %1.").arg(QDir::toNativeSeparators(wanted)),
                      {{Tr::tr("Open That"), [this, wanted] { open(wanted); }}, {Tr::tr("Dismiss"), [] {}}});
}

bool DesignFiles::offerRecovery()
{
    for (const Recovery::Orphan &orphan : Recovery::orphans()) {
        const QString name = orphan.origin.path.isEmpty() ? Tr::tr("an untitled design")
                                                          : QDir::toNativeSeparators(orphan.origin.path);
        const int answer = askUser(&mWindow,
                                   Tr::tr("Dotcell ended with unsaved changes to %1. It kept a copy from %2.")
                                       .arg(name, QLocale().toString(orphan.time, QLocale::ShortFormat)),
                                   {Tr::tr("&Recover"), Tr::tr("&Discard"), Tr::tr("Ask Next Time")});
        if (answer == 0 && recover(orphan))
            return true;
        if (answer == 1)
            Recovery::discard(orphan.copy);
    }
    return false;
}

// The old copy goes only once this run has one of its own.
bool DesignFiles::recover(const Recovery::Orphan &orphan)
{
    bool wasMended = false;
    auto design = load(orphan.copy, wasMended);
    if (design && !*design)
        showError(&mWindow, Tr::tr("The copy cannot be opened."), design->error());
    if (!design || !*design)
        return false;
    adopt(std::move(**design), orphan.origin,
          orphan.origin.path.isEmpty() ? Tr::tr("Recovered")
                                       : QFileInfo(orphan.origin.path).completeBaseName(),
          false);
    if (mRecovery.flush())
        Recovery::discard(orphan.copy);
    return true;
}

bool DesignFiles::save()
{
    if (path().isEmpty())
        return saveAs();
    if (const FileState disk = FileState::of(path()); disk == mFile || disk.digest.isEmpty())
        return saveTo(path());
    const int answer =
        askUser(&mWindow, Tr::tr("Another program has changed “%1” since it was opened.").arg(mTitle),
                {Tr::tr("Save &As…"), Tr::tr("&Overwrite"), Tr::tr("Cancel")});
    return answer == 0 ? saveAs() : answer == 1 && saveTo(path());
}

bool DesignFiles::saveAs()
{
    const QString chosen =
        askSavePath(&mWindow, Tr::tr("Save As"),
                    QDir(folder()).filePath(portableFileName(mTitle) + ".dotcell"), designFilter());
    return !chosen.isEmpty() && saveTo(chosen);
}

// Only the slow half runs as a task, so that a cancelled save has not touched the disk.
bool DesignFiles::saveTo(const QString &path)
{
    commitTyping();
    const QScopedValueRollback busy(mIsBusy, true);
    const auto bytes =
        runTask(&mWindow, Tr::tr("Saving the design…"),
                [design = mDocument.design()](const Progress &) { return designBytes(design); });
    if (!bytes)
        return false;
    if (const auto saved = bytes->and_then([&path](const QByteArray &all) { return writeFile(path, all); });
        !saved) {
        const QString message =
            Tr::tr("The design was not saved. Your edits are still open, and any old file is unchanged.") +
            "\n\n" + saved.error().message();
        return askUser(&mWindow, message, {Tr::tr("Save &Elsewhere…"), Tr::tr("Cancel")}) == 0 && saveAs();
    }
    mDocument.undoStack().setClean();
    setFile(FileState::of(path), QFileInfo(path).completeBaseName());
    return true;
}

void DesignFiles::checkDisk()
{
    if (mIsBusy || QApplication::activeModalWidget() || QApplication::mouseButtons() != Qt::NoButton) {
        mWatch.postpone();
        return;
    }
    const FileState disk = FileState::of(path());
    if (mNoticed == disk.digest)
        return;
    mNoticed = disk.digest;
    if (disk == mFile) {
        if (!hasOwnEdits())
            mDocument.undoStack().setClean();
        mBanner.hide();
    } else if (disk.digest.isEmpty()) {
        outliveFile();
        mBanner.offer(Tr::tr("The file is no longer on disk."),
                      {{Tr::tr("Save It Again"), [this] { save(); }}, {Tr::tr("Dismiss"), [] {}}});
    } else if (!hasOwnEdits()) {
        reload();
    } else {
        mBanner.offer(Tr::tr("The file has changed on disk, and you have unsaved changes here."),
                      {{Tr::tr("Reload"), [this] { reload(); }}, {Tr::tr("Keep Mine"), [this, disk] {
                                                                      setFile(disk, mTitle);
                                                                      mDocument.undoStack().resetClean();
                                                                  }}});
    }
}

void DesignFiles::outliveFile()
{
    mOnlyOutlivesFile = !hasOwnEdits();
    mDocument.undoStack().resetClean();
}

bool DesignFiles::hasOwnEdits() const
{
    return !mDocument.undoStack().isClean() && !mOnlyOutlivesFile;
}

// It is an edit like any other, so that undo brings back what was there.
void DesignFiles::reload()
{
    const FileState disk = FileState::of(path());
    bool wasMended = false;
    auto design = load(path(), wasMended);
    if (!design || !*design) {
        outliveFile();
        mBanner.offer(Tr::tr("The file has changed on disk, and was not reloaded: %1")
                          .arg(design ? design->error().message() : cancelled().value().cause),
                      {{Tr::tr("Dismiss"), [] {}}});
        return;
    }
    mDocument.editDesign(std::move(**design), {Tr::tr("Reload")});
    wasMended ? mDocument.undoStack().resetClean() : mDocument.undoStack().setClean();
    setFile(disk, mTitle);
    Q_EMIT hint(Tr::tr("The file changed on disk and was reloaded. Undo brings back what was here."));
}

} // namespace dotcell

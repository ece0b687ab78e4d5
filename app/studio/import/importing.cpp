#include "app/studio/import/importing.h"

#include "app/studio/document/play_session.h"
#include "app/studio/edits/clipboard.h"
#include "app/studio/import/import_dialog.h"
#include "app/studio/widgets/prompts.h"
#include "app/studio/widgets/task.h"

#include <QBuffer>
#include <QImage>
#include <QTimer>
#include <QUrl>

namespace dotcell {

namespace {

constexpr int longestTypedText = 1 << 16;

// The file's own bytes keep a GIF's frames.
QByteArray imageIn(const QMimeData &data)
{
    for (const char *format : {"image/gif", "image/png"}) {
        if (QByteArray bytes = data.data(format); !bytes.isEmpty())
            return bytes;
    }
    QBuffer png;
    if (const auto image = data.imageData().value<QImage>(); !image.isNull())
        image.save(&png, "PNG");
    return png.data();
}

} // namespace

QString importHint(const Imported &imported)
{
    return (imported.screens.empty() && !imported.glyphs.isEmpty()
                ? Tr::tr("Imported %1. Under Glyphs, Put on Screen places the chosen one.")
                : Tr::tr("Imported %1."))
        .arg(imported.summary());
}

void applyImport(Workspace &workspace, Imported imported)
{
    const QString hint = importHint(imported);
    workspace.play().setPlaying(false);
    workspace.document().editDesign(std::move(imported.design), {Tr::tr("Import")});
    if (!imported.screens.empty())
        workspace.stage().showScreen(imported.screens.front());
    if (!imported.changes.empty()) {
        const TextChange &first = imported.changes.front();
        workspace.stage().showScreen(first.screen);
        workspace.stage().showLanguage(
            static_cast<int>(std::max<qsizetype>(0, workspace.design().languages.indexOf(first.language))));
    }
    workspace.hint(hint);
}

std::optional<ImportSource> readSource(QWidget *window, const QString &path)
{
    const auto source = runTask(window, Tr::tr("Reading…"),
                                [path](const Progress &) { return ImportSource::fromFile(path); });
    if (source && !*source)
        showError(window, Tr::tr("The file cannot be imported."), source->error());
    return source && *source ? std::optional(**source) : std::nullopt;
}

// A spreadsheet offers its cells as a picture too, and a browser its picture as an address too.
std::optional<ImportSource> sourceIn(const QMimeData &data, bool mayBePlain)
{
    if (const QString text = data.hasUrls() ? QString() : data.text(); !text.trimmed().isEmpty()) {
        const ImportSource source{{}, text.toUtf8()};
        return mayBePlain || text.size() > longestTypedText || kindOf(source) ? std::optional(source)
                                                                              : std::nullopt;
    }
    const QByteArray image = imageIn(data);
    return image.isEmpty() ? std::nullopt : std::optional(ImportSource{{}, image});
}

QStringList filesIn(const QMimeData &data)
{
    QStringList paths;
    for (const QUrl &url : data.urls()) {
        if (url.isLocalFile())
            paths << url.toLocalFile();
    }
    return paths;
}

void importIntoOpenDesign(Workspace &workspace, QWidget *window, const ImportSource &source,
                          std::optional<ImportKind> kind)
{
    if (auto choice = askImport(window, source, workspace.design(), ImportTarget::OpenDesign, kind))
        applyImport(workspace, std::move(choice->imported));
}

bool offerImport(Workspace &workspace, QWidget *window, const QMimeData &data)
{
    const QStringList paths = filesIn(data);
    const auto pasted = paths.isEmpty() && !hasElements(data) ? sourceIn(data, false) : std::nullopt;
    if (paths.isEmpty() && !pasted)
        return false;
    QTimer::singleShot(0, window, [&workspace, window, paths, pasted] {
        if (pasted)
            importIntoOpenDesign(workspace, window, *pasted);
        for (const QString &path : paths) {
            if (const auto source = readSource(window, path))
                importIntoOpenDesign(workspace, window, *source);
        }
    });
    return true;
}

} // namespace dotcell

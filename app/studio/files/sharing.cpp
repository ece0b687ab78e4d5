#include "app/studio/files/sharing.h"

#include "app/studio/widgets/prompts.h"
#include "app/studio/widgets/task.h"
#include "core/export/glass.h"
#include "core/export/pictures.h"
#include "core/support/files.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>

#include <numeric>

namespace dotcell {

namespace {

Result<QByteArray> pictureOf(const Compiler &compiler, Moment moment, PictureFormat format,
                             const QString &title, const Progress &progress)
{
    const Module &module = compiler.hardware().module;
    if (format == PictureFormat::Png || format == PictureFormat::Svg) {
        const Frame frame = upright(previewOf(compiler, moment));
        return format == PictureFormat::Png ? pngOf(frame, module) : svgOf(frame, module);
    }
    moment.millis = 0;
    if (format == PictureFormat::Gif) {
        const auto goesOn = [&progress](qint64, qint64) {
            return progress(0, 1);
        }; // Encoding is the long part.
        return filmOf(compiler, moment, loopMillis(compiler, moment), goesOn)
            .and_then([&](std::vector<Shot> shots) {
                for (Shot &shot : shots)
                    shot.frame = upright(shot.frame);
                return gifOf(shots, module, usualDotPitch, progress);
            });
    }
    Sheet sheet{title, {}, std::vector<int>(compiler.design().languages.size())};
    std::iota(sheet.languages.begin(), sheet.languages.end(), 0);
    return pdfOf(compiler, sheet, progress);
}

} // namespace

void savePicture(QWidget *window, Workspace &workspace, const DesignFiles &files, PictureFormat format)
{
    const Moment moment = workspace.moment();
    const QString suffix = nameOf(format);
    const QString name = format == PictureFormat::Pdf
                             ? files.title()
                             : files.title() + '-' + QString(workspace.screen().name).replace('/', '-');
    const QString path = askSavePath(window, Tr::tr("Save as %1").arg(suffix.toUpper()),
                                     QDir(files.folder()).filePath(name + '.' + suffix),
                                     Tr::tr("%1 files (*.%2)").arg(suffix.toUpper(), suffix));
    if (path.isEmpty())
        return;
    const auto bytes =
        runTask(window, Tr::tr("Drawing…"),
                [design = workspace.design(), hardware = workspace.compiler().hardware(), moment, format,
                 title = files.title()](const Progress &progress) {
                    return pictureOf(Compiler(design, hardware), moment, format, title, progress);
                });
    if (!bytes)
        return;
    if (const auto saved = bytes->and_then([&path](const QByteArray &all) { return writeFile(path, all); }))
        Q_EMIT workspace.hint(Tr::tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    else
        showError(window, Tr::tr("The picture was not saved."), saved.error());
}

void copyPicture(Workspace &workspace)
{
    QGuiApplication::clipboard()->setImage(glassImage(workspace.frame(), {workspace.module(), usualDotPitch},
                                                      GlassColours::of(workspace.module())));
    Q_EMIT workspace.hint(Tr::tr("The screen is on the clipboard as a picture."));
}

} // namespace dotcell

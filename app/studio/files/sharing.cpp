#include "app/studio/files/sharing.h"

#include "app/studio/widgets/prompts.h"
#include "app/studio/widgets/task.h"
#include "core/export/glass.h"
#include "core/support/files.h"

#include <QClipboard>
#include <QDir>
#include <QGuiApplication>

namespace dotcell {

namespace {

PictureRequest requestFor(PictureFormat format, const Moment &moment, const QString &title)
{
    PictureRequest request{.format = format, .title = title};
    if (format != PictureFormat::Pdf)
        request.moment = moment;
    if (format == PictureFormat::Gif)
        request.moment.millis = 0;
    return request;
}

} // namespace

void savePicture(QWidget *window, Workspace &workspace, const DesignFiles &files, PictureFormat format)
{
    const PictureRequest request = requestFor(format, workspace.moment(), files.title());
    const QString suffix = nameOf(format);
    const QString name = format == PictureFormat::Pdf
                             ? files.title()
                             : files.title() + '-' + QString(workspace.screen().name).replace('/', '-');
    const QString path = askSavePath(window, Tr::tr("Save as %1").arg(suffix.toUpper()),
                                     QDir(files.folder()).filePath(name + '.' + suffix),
                                     Tr::tr("%1 files (*.%2)").arg(suffix.toUpper(), suffix));
    if (path.isEmpty())
        return;
    const auto bytes = runTask(window, Tr::tr("Drawing…"),
                               [design = workspace.design(), hardware = workspace.compiler().hardware(),
                                request](const Progress &progress) {
                                   return renderPicture(Compiler(design, hardware), request, progress);
                               });
    if (!bytes)
        return;
    if (const auto saved = bytes->and_then([&path](const QByteArray &all) { return writeFile(path, all); }))
        workspace.hint(Tr::tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    else
        showError(window, Tr::tr("The picture was not saved."), saved.error());
}

void copyPicture(Workspace &workspace)
{
    QGuiApplication::clipboard()->setImage(glassImage(workspace.stage().frame(),
                                                      {workspace.module(), usualDotPitch},
                                                      GlassColours::of(workspace.module())));
    workspace.hint(Tr::tr("The screen is on the clipboard as a picture."));
}

} // namespace dotcell

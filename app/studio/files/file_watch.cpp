#include "app/studio/files/file_watch.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace dotcell {

FileState FileState::of(const QString &path)
{
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha1);
    const bool isRead = QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file);
    return {path, isRead ? hash.result().toHex() : QByteArray()};
}

FileWatch::FileWatch()
{
    mSettle.setSingleShot(true);
    mSettle.setInterval(200);
    connect(&mWatcher, &QFileSystemWatcher::fileChanged, this, &FileWatch::postpone);
    connect(&mWatcher, &QFileSystemWatcher::directoryChanged, this, [this] {
        if (mWatcher.files().isEmpty()) // Else the file reports for itself.
            postpone();
    });
    connect(&mSettle, &QTimer::timeout, this, [this] {
        watch(mPath);
        Q_EMIT touched();
    });
}

// A file that is replaced, as by an atomic save or a checkout, drops out of the watcher. Its folder
// tells when it is back.
void FileWatch::watch(const QString &path)
{
    mPath = path;
    for (const QString &old : mWatcher.files() + mWatcher.directories())
        mWatcher.removePath(old);
    for (const QString &each : {path, QFileInfo(path).absolutePath()}) {
        if (!path.isEmpty() && QFileInfo::exists(each))
            mWatcher.addPath(each);
    }
}

} // namespace dotcell

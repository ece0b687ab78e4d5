#pragma once

#include <QFileSystemWatcher>
#include <QTimer>

namespace dotcell {

/// A file, and a digest of its contents as this program last read or wrote them.
struct FileState
{
    QString path;
    QByteArray digest; ///< Empty if the file could not be read.

    static FileState of(const QString &path);
    bool operator==(const FileState &) const = default;
};

/// Says when a file may have been changed, replaced or removed.
class FileWatch : public QObject
{
    Q_OBJECT

public:
    FileWatch();

    /// An empty path watches nothing.
    void watch(const QString &path);
    /// Has touched() sent again in a moment.
    void postpone() { mSettle.start(); }

Q_SIGNALS:
    /// Sent once the writing has settled.
    void touched();

private:
    QString mPath;
    QFileSystemWatcher mWatcher;
    QTimer mSettle;
};

} // namespace dotcell

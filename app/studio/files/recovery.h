#pragma once

#include "app/studio/document/document.h"
#include "app/studio/files/file_watch.h"

#include <QDateTime>
#include <QLockFile>
#include <QThreadPool>

namespace dotcell {

/// Keeps a copy of unsaved work in the user's data folder, written in the background a second after
/// an edit. The copy goes only when the work is saved or discarded, so any other end leaves it behind.
class Recovery : public QObject
{
    Q_OBJECT

public:
    /// A copy whose program no longer runs.
    struct Orphan
    {
        QString copy;     ///< A design file.
        FileState origin; ///< With no path if the design was never saved.
        QDateTime time;
    };

    explicit Recovery(Document &document);

    void setOrigin(const FileState &origin) { mOrigin = origin; }
    /// Brings the copy up to date and waits for that. False if it could not be written.
    bool flush();
    /// The user has let the unsaved work go.
    void forget();

    /// The newest first.
    static std::vector<Orphan> orphans();
    static void discard(const QString &copy);

Q_SIGNALS:
    void failed(const QString &cause);

private:
    void write();

    Document &mDocument;
    FileState mOrigin;
    QString mCopy;
    QLockFile mLock;
    QTimer mTimer;
    std::atomic<bool> mIsWritten = false;
    QThreadPool
        mWriter; ///< One thread, so that writing and removing keep their order. It goes first, and waits.
};

} // namespace dotcell

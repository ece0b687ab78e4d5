#include "app/studio/files/recovery.h"

#include "core/design/design_file.h"
#include "core/support/files.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace dotcell {

namespace {

QDir folder()
{
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
}

} // namespace

Recovery::Recovery(Document &document)
    : mDocument(document),
      mCopy(folder().filePath(QUuid::createUuid().toString(QUuid::WithoutBraces) + ".dotcell")),
      mLock(mCopy + ".lock")
{
    mWriter.setMaxThreadCount(1);
    mTimer.setSingleShot(true);
    mTimer.setInterval(1000);
    connect(&mTimer, &QTimer::timeout, this,
            [this] { mWriter.activeThreadCount() > 0 ? mTimer.start() : write(); });
    const auto schedule = [this] {
        if (!mTimer.isActive()) // Steady typing must not put the copy off for ever.
            mTimer.start();
    };
    connect(&document, &Document::changed, this, schedule);
    connect(&document, &Document::placesChanged, this, schedule);
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this,
            [this, schedule](bool isClean) { isClean ? forget() : schedule(); });
}

void Recovery::write()
{
    if (mDocument.undoStack().isClean())
        return;
    if (!mLock.isLocked() && folder().mkpath("."))
        mLock.tryLock();
    mWriter.start([this, design = mDocument.design(), origin = mOrigin] {
        const Result<> written =
            writeFile(mCopy + ".origin", origin.digest + '\n' + origin.path.toUtf8()).and_then([&] {
                return writeFile(mCopy, designText(design).toUtf8());
            });
        mIsWritten = written.has_value();
        if (!written)
            Q_EMIT failed(written.error().cause);
    });
}

bool Recovery::flush()
{
    write();
    mWriter.waitForDone();
    return mIsWritten;
}

void Recovery::forget()
{
    mTimer.stop();
    mWriter.start([copy = mCopy] { discard(copy); });
}

std::vector<Recovery::Orphan> Recovery::orphans()
{
    std::vector<Orphan> found;
    for (const QFileInfo &copy : folder().entryInfoList({"*.dotcell"}, QDir::Files, QDir::Time)) {
        QLockFile lock(copy.filePath() + ".lock");
        lock.setStaleLockTime(0); // Stale only when its process has gone, however old.
        if (!lock.tryLock())
            continue;
        const QString origin = readTextFile(copy.filePath() + ".origin").value_or(QString());
        found.push_back({copy.filePath(),
                         {origin.section('\n', 1), origin.section('\n', 0, 0).toLatin1()},
                         copy.lastModified()});
    }
    return found;
}

void Recovery::discard(const QString &copy)
{
    QFile::remove(copy);
    QFile::remove(copy + ".origin");
}

} // namespace dotcell

#include "app/studio/widgets/task.h"

#include "app/studio/widgets/labels.h"

#include <QFutureWatcher>
#include <QProgressBar>
#include <QProgressDialog>
#include <QPromise>
#include <QThreadPool>
#include <QTimer>

namespace dotcell {

namespace {
constexpr int patienceMillis = 300;
constexpr int steps = 1000;

/// Not Qt's own pool: painting waits for that one, and cancelled work would hold up the next.
QThreadPool &taskPool()
{
    static QThreadPool *const pool = [] {
        auto *made = new QThreadPool(qApp);
        made->setMaxThreadCount(16);
        QObject::connect(qApp, &QCoreApplication::aboutToQuit, made, [made] { made->waitForDone(); });
        return made;
    }();
    return *pool;
}
} // namespace

bool awaitTask(QWidget *parent, const QString &label, std::function<void(const Progress &)> work)
{
    const auto promise = std::make_shared<QPromise<void>>();
    QFutureWatcher<void> watcher;
    watcher.setFuture(promise->future());
    QEventLoop loop;
    QObject::connect(&watcher, &QFutureWatcherBase::finished, &loop, &QEventLoop::quit);
    promise->start();
    taskPool().start([promise, work = std::move(work)] {
        work([&promise](qint64 done, qint64 total) {
            promise->setProgressValue(static_cast<int>(done * steps / std::max<qint64>(total, 1)));
            return !promise->isCanceled();
        });
        promise->finish();
    });
    QTimer::singleShot(patienceMillis, &loop, &QEventLoop::quit);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    if (watcher.isFinished())
        return true;

    QProgressDialog dialog({}, Tr::tr("Cancel"), 0, 0, parent); // Busy, until the work reports.
    dialog.setLabel(plainLabel(label));
    dialog.setAutoReset(false);
    dialog.setMinimumWidth(340);
    const auto showProgress = [&dialog](int value) {
        auto *bar =
            dialog.findChild<QProgressBar *>(); // The dialog's own setter would run a nested event loop.
        bar->setMaximum(value > 0 ? steps : 0);
        bar->setValue(value);
    };
    showProgress(watcher.progressValue());
    QObject::connect(&watcher, &QFutureWatcherBase::progressValueChanged, &dialog, showProgress);
    QObject::connect(&watcher, &QFutureWatcherBase::finished, &dialog, &QDialog::accept);
    QObject::connect(&dialog, &QProgressDialog::canceled, &dialog, &QDialog::reject);
    if (dialog.exec() == QDialog::Accepted)
        return true;
    watcher.cancel();
    return false;
}

} // namespace dotcell

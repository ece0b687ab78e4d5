#pragma once

#include "core/support/files.h"
#include "tests/support/helpers.h"

#include <QProcess>
#include <QTemporaryDir>

#include <csignal>

namespace dotcell {

/// How long a test waits for another process, on a machine that may be busy.
constexpr int patience = 120'000;

/// A running dotcell-sim, with a folder for its files.
class Simulator
{
public:
    explicit Simulator(QStringList arguments) : mArguments(std::move(arguments)) { plugIn(); }
    ~Simulator() { unplug(); }
    Q_DISABLE_COPY_MOVE(Simulator)

    void plugIn()
    {
        mProcess.start(programPath("dotcell-sim"),
                       mArguments + QStringList{"--link", port(), "--text", path("text")});
        if (!QTest::qWaitFor(
                [this] { return QFile::exists(port()) || mProcess.state() == QProcess::NotRunning; },
                patience) ||
            !QFile::exists(port()))
            qFatal("%s", mProcess.readAllStandardError().constData());
    }

    /// Returns the findings.
    QString unplug()
    {
        if (mProcess.state() == QProcess::NotRunning)
            return {};
        mProcess.terminate();
        mProcess.waitForFinished();
        return mProcess.readAllStandardError();
    }

    void resetBoard() const { kill(static_cast<pid_t>(mProcess.processId()), SIGUSR1); }
    void cyclePower() const { kill(static_cast<pid_t>(mProcess.processId()), SIGUSR2); }

    QString path(const QString &name) const { return mFolder.filePath(name); }
    QString port() const { return path("port"); }
    QString topRow() const { return must(readTextFile(path("text"))).section('\n', 0, 0).trimmed(); }

private:
    QTemporaryDir mFolder;
    QStringList mArguments;
    QProcess mProcess;
};

inline QString bootLoader(const QString &name)
{
    return "/usr/share/arduino/hardware/arduino/avr/bootloaders/" + name;
}

} // namespace dotcell

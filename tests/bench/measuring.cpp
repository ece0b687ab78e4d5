#include "tests/bench/measuring.h"

#include "core/support/files.h"

#include <QProcess>

#include <algorithm>
#include <cstdio>

namespace dotcell {

double millisSince(const QElapsedTimer &timer)
{
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

void printEffort(const QElapsedTimer &timer)
{
    const double millis = millisSince(timer);
    const QString status = readTextFile("/proc/self/status").value_or(QString());
    std::printf("%f %f\n", millis, status.section("VmHWM:", 1).section("kB", 0, 0).toDouble() / 1024);
}

Effort effortOfNewProcess(const QStringList &arguments, int runs)
{
    std::vector<Effort> efforts;
    for (int run = 0; run < runs; ++run) {
        QProcess child;
        child.setProcessChannelMode(QProcess::ForwardedErrorChannel);
        child.start(QCoreApplication::applicationFilePath(), arguments);
        if (!child.waitForFinished(-1) || child.exitStatus() != QProcess::NormalExit || child.exitCode() != 0)
            qFatal("%s failed", qPrintable(arguments.join(' ')));
        const QByteArrayList figures = child.readAll().split(' ');
        efforts.push_back({figures.value(0).toDouble(), figures.value(1).toDouble()});
    }
    std::sort(efforts.begin(), efforts.end(), [](Effort a, Effort b) { return a.millis < b.millis; });
    return efforts[runs / 2];
}

} // namespace dotcell

#pragma once

#include <QElapsedTimer>
#include <QStringList>

namespace dotcell {

double millisSince(const QElapsedTimer &timer);

/// What one process took.
struct Effort
{
    double millis = 0;
    double peakMebibytes = 0;
};

/// A benchmark starts itself again for work whose peak memory it wants. The new process ends with this.
void printEffort(const QElapsedTimer &timer);

/// That of the run with the median time. Ends the program if one fails.
Effort effortOfNewProcess(const QStringList &arguments, int runs);

} // namespace dotcell

#pragma once

#include <QList>
#include <QObject>

namespace dotcell {

/// For the latest updates of a real panel: the time from the change of the picture to the bridge's reply.
class Latencies : public QObject
{
    Q_OBJECT

public:
    /// Oldest first.
    const QList<double> &millis() const { return mMillis; }

    void note(double millis)
    {
        if (mMillis.size() == mostKept)
            mMillis.removeFirst();
        mMillis << millis;
        Q_EMIT noted();
    }

Q_SIGNALS:
    void noted();

private:
    static constexpr int mostKept = 1000;

    QList<double> mMillis;
};

} // namespace dotcell

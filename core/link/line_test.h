#pragma once

#include "core/link/requests.h"

/// Finds out whether a panel that has just been started can be read, and whether its data lines are sound.
namespace dotcell {

/// A panel that is slower than its datasheet works once it is polled, if it is given time until then.
int paceBeforePolling(const Hardware &hardware);

class LineTest
{
public:
    enum class Verdict {
        Sound,
        Silent,  ///< No panel, or one whose reads are not wired.
        Garbled, ///< Something answers wrongly, and no line is to blame.
        Broken,
    };

    /// mayRead() must hold.
    explicit LineTest(Hardware hardware) : mHardware(std::move(hardware)) {}

    /// The next request; none once there is a verdict. Where R/W is grounded, they only set the DDRAM
    /// address.
    std::optional<Request> next() const;
    void take(const QByteArray &reply) { mReplies << reply; }

    Verdict verdict() const;
    /// The cause and the remedy; empty if all is sound.
    QString text() const;

private:
    /// A bit for each of DB7 to DB0.
    struct Lines
    {
        int low = 0, high = 0, open = 0;
    };

    int dataLines() const { return isFourBit(mHardware.bus) ? 0xF0 : 0xFF; }
    int statusAt(int index) const;
    bool answers() const;
    bool isBusy() const;
    Lines brokenLines() const;
    QString lineName(int line) const;
    QString silenceText() const;

    Hardware mHardware;
    QList<QByteArray> mReplies;
};

} // namespace dotcell

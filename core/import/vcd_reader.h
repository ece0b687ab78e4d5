#pragma once

#include "core/emulator/bus_decoder.h"

#include <QIODevice>

namespace dotcell {

/// Reads a value change dump in one pass, keeping only the present levels.
class VcdReader
{
public:
    /// `names` maps a capture's own channel names to signals, beyond the usual aliases.
    VcdReader(QIODevice &input, const Hardware &hardware, const QMap<QString, Signal> &names);

    /// Fails if a signal that the bus needs is missing.
    Result<> readHeader();
    /// The sampling period, from the header.
    Nanos resolution() const;
    /// The signals that have a channel, from the header.
    SignalMask wires() const { return mFound; }
    /// Hands over the levels at each point in time.
    Result<> readChanges(const std::function<void(const PinSample &)> &onSample);

    /// After the changes: the signs of a cut, or of a signal that went unrecognised.
    std::vector<Error> doubts() const;

private:
    /// One bit of a variable, counted from its last, and the signal that it carries.
    struct Tap
    {
        int bit;
        Signal signal;
    };

    bool nextToken();
    Result<QByteArrayList> readSection();
    Result<> readTimescale(const QByteArray &text);
    void readSampleRate(const QByteArray &text);
    Result<> readVariable(const QByteArrayList &words);
    /// The first of `spellings` is the one that aliases apply to; a user may give any.
    void addTap(const QByteArray &id, int bit, const QStringList &spellings);
    std::optional<Signal> signalNamed(const QStringList &spellings);
    Result<> checkSignals() const;
    Result<> readTime(Nanos &time) const;
    Result<> readValue();
    tl::unexpected<Error> failHere(const QString &cause) const { return fail(linePlace(mTokenLine), cause); }

    QIODevice &mInput;
    const Hardware &mHardware;
    QMap<QString, Signal> mNames;
    QByteArray mToken;
    qint64 mLine = 1;
    qint64 mTokenLine = 1;
    char mPrevious = 0;

    QHash<QByteArray, std::vector<Tap>> mTaps;
    QStringList mChannels;
    QStringList mScopes;
    QStringList mUnused;
    QStringList mUnmatched = mNames.keys();
    QStringList mDoubled;
    SignalMask mFound = 0;
    SignalMask mLevels = 0;
    SignalMask mKnown = 0;
    SignalMask mClashing = 0;
    double mTickNanos = 0;
    double mSampleNanos = 0;
};

} // namespace dotcell

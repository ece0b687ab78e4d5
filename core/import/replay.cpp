#include "core/import/replay.h"

#include "core/import/vcd_reader.h"

#include <QStringDecoder>

namespace dotcell {

namespace {

/// Passes a file through as UTF-8 without a byte-order mark. PowerShell's > writes UTF-16.
class Utf8Filter : public QIODevice
{
public:
    Utf8Filter(QIODevice &source, QStringConverter::Encoding encoding, const Progress &progress)
        : mSource(source), mDecoder(encoding), mProgress(progress)
    {
        QIODevice::open(ReadOnly);
    }

    bool isSequential() const override { return true; }
    /// If so, the text has ended early.
    bool isCancelled() const { return mIsCancelled; }

protected:
    qint64 readData(char *data, qint64 maxSize) override
    {
        mIsCancelled = mIsCancelled || !mProgress(mSource.pos(), mSource.size());
        if (mPending.isEmpty() && !mIsCancelled)
            mPending = QString(mDecoder(mSource.read(1 << 14))).toUtf8();
        const qint64 size = std::min<qint64>(maxSize, mPending.size());
        std::copy_n(mPending.constData(), size, data);
        mPending.remove(0, size);
        return size;
    }
    qint64 writeData(const char * /*data*/, qint64 /*size*/) override { return -1; }

private:
    QIODevice &mSource;
    QStringDecoder mDecoder;
    const Progress &mProgress;
    QByteArray mPending;
    bool mIsCancelled = false;
};

Emulator emulatorFor(const Hardware &hardware, const ReplayOptions &options)
{
    Emulator emulator(hardware, options.emulator);
    emulator.controller().setListener(options.listener);
    emulator.controller().findings().setListener(options.findingListener);
    return emulator;
}

Result<Replay> replayCapture(QIODevice &input, const Hardware &hardware, ReplayOptions options)
{
    VcdReader reader(input, hardware, options.signalNames);
    if (const auto header = reader.readHeader(); !header)
        return fail(header.error());
    options.emulator.resolution = std::max(options.emulator.resolution, reader.resolution());
    Emulator emulator = emulatorFor(hardware, options);
    const auto take = [&](const PinSample &sample) {
        if (options.sampleListener)
            options.sampleListener(sample);
        emulator.sample(sample);
    };
    return reader.readChanges(take).map([&] {
        return Replay{std::move(emulator), reader.doubts(), reader.wires()};
    });
}

Result<Replay> replayListing(QIODevice &input, const Hardware &hardware, const ReplayOptions &options)
{
    Emulator emulator = emulatorFor(hardware, options);
    const auto take = [&](const Step &step) {
        if (options.stepListener)
            options.stepListener(step);
        return emulator.play(step);
    };
    return readListing(input, take).map([&] { return Replay{std::move(emulator), {}}; });
}

} // namespace

Result<QMap<QString, Signal>> signalsNamed(const QString &mappings)
{
    QMap<QString, Signal> names;
    for (const QString &mapping : mappings.trimmed().split(',', Qt::SkipEmptyParts)) {
        const auto signal = fromName<Signal>(mapping.section('=', 0, 0).trimmed());
        if (!signal || mapping.section('=', 1).trimmed().isEmpty())
            return fail(mapping, Tr::tr("expected SIGNAL=CHANNEL, such as RS=D0; the signals are %1")
                                     .arg(namesOf<Signal>().join(", ")));
        names.insert(mapping.section('=', 1).trimmed(), *signal);
    }
    return names;
}

Result<Replay> replay(QIODevice &input, const Hardware &hardware, const ReplayOptions &options)
{
    Utf8Filter text(input, QStringConverter::encodingForData(input.peek(4)).value_or(QStringConverter::Utf8),
                    options.progress);
    const QByteArray start = text.peek(1024).trimmed();
    if (start.startsWith("PK\3\4"))
        return fail({}, Tr::tr("this is a sigrok session or another archive; export it as VCD"));
    const bool isCapture = start.startsWith('$') || start.startsWith("META ");
    auto result = isCapture ? replayCapture(text, hardware, options) : replayListing(text, hardware, options);
    if (text.isCancelled())
        return cancelled();
    if (result)
        result->emulator.finish();
    return result;
}

} // namespace dotcell

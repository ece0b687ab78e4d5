#include "core/import/replay.h"

#include "core/import/vcd_reader.h"

#include <QStringDecoder>

namespace dotcell {

namespace {

/// Passes a file through as UTF-8 without a byte-order mark. PowerShell's > writes UTF-16.
class Utf8Filter : public QIODevice
{
public:
    Utf8Filter(QIODevice &source, QStringConverter::Encoding encoding) : mSource(source), mDecoder(encoding)
    {
        QIODevice::open(ReadOnly);
    }

    bool isSequential() const override { return true; }

protected:
    qint64 readData(char *data, qint64 maxSize) override
    {
        if (mPending.isEmpty())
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
    QByteArray mPending;
};

Result<Replay> replayCapture(QIODevice &input, const Hardware &hardware, ReplayOptions options)
{
    VcdReader reader(input, hardware, options.signalNames);
    if (const auto header = reader.readHeader(); !header)
        return fail(header.error());
    options.emulator.resolution = std::max(options.emulator.resolution, reader.resolution());
    Emulator emulator(hardware, options.emulator);
    emulator.controller().setListener(options.listener);
    return reader.readChanges([&emulator](const PinSample &sample) { emulator.sample(sample); }).map([&] {
        return Replay{std::move(emulator), reader.doubts()};
    });
}

Result<Replay> replayListing(QIODevice &input, const Hardware &hardware, const ReplayOptions &options)
{
    Emulator emulator(hardware, options.emulator);
    emulator.controller().setListener(options.listener);
    return readListing(input, [&emulator](const Step &step) { return emulator.play(step); }).map([&] {
        return Replay{std::move(emulator), {}};
    });
}

} // namespace

Result<Replay> replay(QIODevice &input, const Hardware &hardware, const ReplayOptions &options)
{
    Utf8Filter text(input, QStringConverter::encodingForData(input.peek(4)).value_or(QStringConverter::Utf8));
    const QByteArray start = text.peek(1024).trimmed();
    if (start.startsWith("PK\3\4"))
        return fail({}, Tr::tr("this is a sigrok session or another archive; export it as VCD"));
    const bool isCapture = start.startsWith('$') || start.startsWith("META ");
    auto result = isCapture ? replayCapture(text, hardware, options) : replayListing(text, hardware, options);
    if (result)
        result->emulator.finish();
    return result;
}

} // namespace dotcell

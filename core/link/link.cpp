#include "core/link/link.h"

#include "core/panel/instruction_writer.h"
#include "firmware-bridge/protocol/dc_protocol.h"

namespace dotcell {

namespace {

constexpr int replyMillis = 250;
/// An Uno sits in its boot loader for up to two seconds after its port opens. It leaves sooner
/// on bytes that it does not understand, but a board that is no bridge never answers.
constexpr int helloRetries = 20;
constexpr int requestRetries = 6;

} // namespace

Link::Link(QIODevice &port) : mPort(port)
{
    mTimer.setSingleShot(true);
    connect(&mTimer, &QTimer::timeout, this, &Link::retry);
    connect(&mPort, &QIODevice::readyRead, this, &Link::receive);
}

void Link::start(const Hardware &hardware)
{
    clear();
    mHardware = hardware;
    mIsStarted = true;
    enqueue(helloRequest());
    enqueue(configureRequest(hardware));
}

void Link::send(const Stream &stream)
{
    for (const Request &request : runRequests(stream))
        enqueue(request);
}

void Link::read(bool isData, int count)
{
    enqueue(readRequest(isData, count, InstructionWriter::settleMicros(mHardware.controller())));
}

// Skipping the numbers in flight keeps their late replies from matching a later request.
void Link::clear()
{
    mFrontSequence = static_cast<uint8_t>(mFrontSequence + mSent);
    mQueue.clear();
    mSent = 0;
    mRetries = 0;
    mIsStarted = false;
    mTimer.stop();
}

void Link::abort(const QString &cause)
{
    if (!mIsStarted)
        return;
    clear();
    Q_EMIT failed(cause);
}

void Link::enqueue(const Request &request)
{
    if (!mIsStarted)
        return;
    mQueue.push_back(request);
    transmit();
}

void Link::transmit()
{
    qsizetype inFlight = 0;
    for (size_t i = 0; i < mQueue.size(); ++i) {
        const QByteArray frame = frameOf(static_cast<uint8_t>(mFrontSequence + i), mQueue[i]);
        inFlight += frame.size();
        if (i > 0 && inFlight > mBufferSize)
            break;
        if (i >= mSent) {
            mPort.write(frame);
            ++mSent;
        }
        // The bridge keeps only its last reply, so nothing may follow one whose contents matter.
        if (mQueue[i].isRead || mQueue[i].type == DC_HELLO)
            break;
    }
    if (!mTimer.isActive())
        armTimer();
}

void Link::armTimer()
{
    if (mQueue.empty())
        return;
    const int patience = mQueue.front().type == DC_HELLO ? 1 : 1 + mRetries;
    mTimer.start(static_cast<int>(mQueue.front().micros / 1000) + replyMillis * patience);
}

void Link::retry()
{
    const bool isGreeting = mQueue.front().type == DC_HELLO;
    if (++mRetries <= (isGreeting ? helloRetries : requestRetries)) {
        mSent = 0;
        transmit();
    } else if (isGreeting) {
        abort(Tr::tr(
            "no bridge answers. Check that this is the board's port and that it runs the bridge firmware"));
    } else {
        abort(Tr::tr("the bridge has stopped answering. Check its cable"));
    }
}

void Link::receive()
{
    for (const char byte : mPort.readAll()) {
        const uint8_t size = dc_frame_take(&mReader, static_cast<uint8_t>(byte));
        const uint8_t *frame = mReader.bytes;
        if (size > DC_HEADER_SIZE)
            takeReply(frame[0], frame[1], frame[2],
                      QByteArray(reinterpret_cast<const char *>(frame) + 3, size - 3));
    }
}

// A reply also acknowledges every request before it.
void Link::takeReply(uint8_t sequence, uint8_t type, uint8_t status, const QByteArray &data)
{
    const uint8_t position = sequence - mFrontSequence;
    if (position >= mSent || type != (mQueue[position].type | DC_REPLY_BIT))
        return;
    if (status == DC_NO_SESSION) {
        clear();
        Q_EMIT bridgeRestarted();
        return;
    }
    const Request answered = mQueue[position];
    const Result<> greeting = answered.type == DC_HELLO ? takeGreeting(data) : Result<>();
    if (!greeting || status != DC_OK) {
        abort(greeting ? statusText(status) : greeting.error().message());
        return;
    }
    mQueue.erase(mQueue.begin(), mQueue.begin() + position + 1);
    mSent -= position + 1;
    mFrontSequence = sequence + 1;
    mRetries = 0;
    mTimer.stop();
    transmit();
    if (answered.isRead)
        Q_EMIT bytesRead(data);
    if (isIdle())
        Q_EMIT idle();
}

Result<> Link::takeGreeting(const QByteArray &data)
{
    const auto byte = [&data](int index) {
        return index < data.size() ? static_cast<uint8_t>(data[index]) : 0;
    };
    if (byte(0) != DC_PROTOCOL_VERSION) {
        return fail({}, Tr::tr("the bridge speaks protocol %1, and this program protocol %2. Flash the "
                               "bridge firmware that came with this program")
                            .arg(byte(0))
                            .arg(DC_PROTOCOL_VERSION));
    }
    mBufferSize = std::min(byte(1) | byte(2) << 8, 1000); // Keeps far fewer than 256 frames in flight.
    return {};
}

QString Link::statusText(uint8_t status) const
{
    switch (status) {
    case DC_BAD_PINS:
        return Tr::tr("the bridge's board lacks one of the chosen pins");
    case DC_CANNOT_READ:
        return Tr::tr("this wiring cannot read from the panel");
    case DC_NO_ACKNOWLEDGE:
        return Tr::tr("nothing acknowledges I2C address 0x%1. Check the address, the pull-up resistors and "
                      "the panel's supply")
            .arg(hex(mHardware.address));
    default:
        return Tr::tr("the bridge refused a request with status %1").arg(status);
    }
}

} // namespace dotcell

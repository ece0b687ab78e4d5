#pragma once

#include "core/link/requests.h"
#include "firmware-bridge/protocol/dc_frame.h"

#include <QTimer>

#include <deque>

namespace dotcell {

/// The host's side of the bridge protocol. It never blocks: requests queue up, go out as the
/// bridge's buffer allows, and are repeated until they are acknowledged.
class Link : public QObject
{
    Q_OBJECT

public:
    /// `port` must be open, and outlive the link.
    explicit Link(QIODevice &port);

    /// Drops whatever is queued, greets the bridge and sets up its bus.
    void start(const Hardware &hardware);
    void send(const Stream &stream);
    /// The bytes arrive through bytesRead().
    void read(bool isData, int count);
    /// Gives up, as when the port is gone.
    void abort(const QString &cause);

    bool isIdle() const { return mQueue.empty(); }

Q_SIGNALS:
    /// The bridge has carried out everything.
    void idle();
    void bytesRead(const QByteArray &bytes);
    /// The bridge was reset and has forgotten the session; start() again.
    void bridgeRestarted();
    void failed(const QString &cause);

private:
    void enqueue(const Request &request);
    void transmit();
    void armTimer();
    void receive();
    void takeReply(uint8_t sequence, uint8_t type, uint8_t status, const QByteArray &data);
    Result<> takeGreeting(const QByteArray &data);
    QString statusText(uint8_t status) const;
    void retry();
    void clear();

    QIODevice &mPort;
    Hardware mHardware;
    QTimer mTimer;
    dc_frame_reader mReader{};
    std::deque<Request> mQueue;
    size_t mSent = 0; ///< How many at the front of the queue await their reply.
    uint8_t mFrontSequence = 0;
    int mBufferSize = 0;
    int mRetries = 0;
    bool mIsStarted = false;
};

} // namespace dotcell

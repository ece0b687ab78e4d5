#include "core/link/live_panel.h"

#include "firmware-bridge/protocol/dc_protocol.h"

#include <QFileInfo>
#include <QSerialPort>

namespace dotcell {

namespace {
constexpr int mostRestarts = 3;
}

LivePanel::LivePanel(std::unique_ptr<QIODevice> port, Hardware hardware)
    : mPort(std::move(port)), mHardware(std::move(hardware)), mLink(*mPort)
{
    connect(&mLink, &Link::idle, this, &LivePanel::sendNewest);
    connect(&mLink, &Link::bridgeRestarted, this, &LivePanel::restart);
    connect(&mLink, &Link::failed, this, [this](const QString &cause) {
        mHasFailed = true;
        Q_EMIT failed(cause);
    });
    if (auto *serial = qobject_cast<QSerialPort *>(mPort.get())) {
        connect(serial, &QSerialPort::errorOccurred, &mLink,
                [this, serial](QSerialPort::SerialPortError error) {
                    if (error == QSerialPort::ReadError || error == QSerialPort::WriteError ||
                        error == QSerialPort::ResourceError)
                        mLink.abort(Tr::tr("the port is gone: %1").arg(serial->errorString()));
                });
    }
    mLink.start(mHardware);
}

// The bridge's pins floated while it reset, so the panel is started afresh.
void LivePanel::restart()
{
    mState.reset();
    mLink.start(mHardware);
    if (++mRestarts > mostRestarts)
        mLink.abort(Tr::tr("the bridge keeps restarting. Check its supply, and for a short circuit"));
}

void LivePanel::show(const PanelPicture &picture)
{
    mWanted = picture;
    if (mLink.isIdle() && !mHasFailed)
        sendNewest();
}

void LivePanel::sendNewest()
{
    if (!mWanted)
        return;
    const Plan plan = mState ? planUpdate(mHardware, *mState, *mWanted) : planStart(mHardware, *mWanted);
    mState = plan.state;
    mLink.send(plan.stream);
    if (plan.stream.empty()) {
        mRestarts = 0;
        Q_EMIT caughtUp();
    }
}

Result<std::unique_ptr<QIODevice>> openSerialPort(const QString &name)
{
    // Qt would look for a relative path under /dev.
    const QFileInfo file(name);
    auto port = std::make_unique<QSerialPort>(file.exists() ? file.canonicalFilePath() : name);
    port->setBaudRate(DC_BAUD_RATE);
    if (!port->open(QIODevice::ReadWrite))
        return fail(name, Tr::tr("the port cannot be opened: %1").arg(port->errorString()));
    port->clear();
    return port;
}

} // namespace dotcell

#pragma once

#include "core/compiler/planner.h"
#include "core/link/link.h"

namespace dotcell {

/// Keeps a panel behind a bridge showing the newest picture. Pictures that come while the bridge
/// is at work replace each other, so no lag builds up.
class LivePanel : public QObject
{
    Q_OBJECT

public:
    LivePanel(std::unique_ptr<QIODevice> port, Hardware hardware);

    void show(const PanelPicture &picture);
    QIODevice &port() const { return *mPort; }

Q_SIGNALS:
    /// The panel shows the newest picture.
    void caughtUp();
    /// After this, nothing more is sent.
    void failed(const QString &cause);

private:
    void restart();
    void sendNewest();

    std::unique_ptr<QIODevice> mPort;
    Hardware mHardware;
    Link mLink;
    std::optional<PanelPicture> mWanted;
    std::optional<PanelState> mState;
    int mRestarts = 0; ///< Since the panel last caught up.
    bool mHasFailed = false;
};

/// Opens a serial port for the bridge, by its name or path.
Result<std::unique_ptr<QIODevice>> openSerialPort(const QString &name);

} // namespace dotcell

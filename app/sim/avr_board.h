#pragma once

#include "core/emulator/wired_panel.h"

struct avr_t;

namespace dotcell {

/// An Uno in simavr, whose pins are wired to an emulated panel.
class AvrBoard
{
public:
    static Result<std::unique_ptr<AvrBoard>> create(const QString &firmware, const Hardware &hardware,
                                                    const EmulatorOptions &options);
    /// Where the build or the installation keeps the bridge.
    static QString bundledFirmware();
    ~AvrBoard();
    Q_DISABLE_COPY_MOVE(AvrBoard)

    /// Runs up to `time`, or until `shouldStop`, which is asked after each change of a pin.
    /// Fails if the firmware crashes.
    Result<> runUntil(Nanos time, const std::function<bool()> &shouldStop = {});
    /// Presses the reset button. The panel keeps running.
    void reset();

    void sendSerial(const QByteArray &bytes);
    QByteArray takeSerial() { return std::exchange(mFromBoard, {}); }
    Nanos now() const;
    WiredPanel &panel() { return mPanel; }

private:
    AvrBoard(avr_t *avr, const Hardware &hardware, const EmulatorOptions &options);
    void setUpSerial();
    void feedSerial();
    bool followPins();

    avr_t *mAvr;
    WiredPanel mPanel;
    QByteArray mToBoard;
    QByteArray mFromBoard;
    bool mSerialHasRoom = false;
    uint64_t mPortRegisters = 0;
    uint32_t mSeenLevels = 0;
    Nanos mPanelChange = 0;
};

} // namespace dotcell

#include "app/sim/avr_board.h"
#include "core/compiler/planner.h"
#include "core/link/requests.h"
#include "core/preview/preview.h"
#include "firmware-bridge/protocol/dc_frame.h"
#include "tests/support/helpers.h"

using namespace dotcell;

namespace {

/// Talks to the AVR binary one frame at a time, in simulated time alone.
class Host
{
public:
    explicit Host(const Hardware &hardware)
        : mHardware(hardware), mBoard(must(AvrBoard::create(AvrBoard::bundledFirmware(), hardware,
                                                            {.earlyWrites = EarlyWrites::DropLikeSlowest})))
    {
    }

    Emulator &emulator() { return mBoard->panel().emulator(); }

    void start(const PanelPicture &picture)
    {
        must(mBoard->runUntil(mBoard->now() + micros(1000)));
        exchange(helloRequest());
        exchange(configureRequest(mHardware));
        send(planStart(mHardware, picture).stream);
    }

    void send(const Stream &stream)
    {
        for (const Request &request : runRequests(stream))
            exchange(request);
    }

    /// The reply's data.
    QByteArray exchange(const Request &request)
    {
        mBoard->sendSerial(frameOf(++mSequence, request));
        dc_frame_reader reader{};
        for (const Nanos deadline = mBoard->now() + micros(request.micros + 20'000);
             mBoard->now() < deadline;) {
            must(mBoard->runUntil(mBoard->now() + micros(500)));
            for (const char byte : mBoard->takeSerial()) {
                const uint8_t size = dc_frame_take(&reader, static_cast<uint8_t>(byte));
                if (size > 0 && reader.bytes[0] == mSequence && reader.bytes[2] == 0)
                    return {reinterpret_cast<const char *>(reader.bytes) + 3, size - 3};
            }
        }
        qFatal("No good reply on %s", qPrintable(titleOf(mHardware)));
    }

    /// Resets the processor while it writes, right after a first nibble or just after a whole byte.
    void resetWhileWriting(bool inMidByte)
    {
        Controller &controller = emulator().controller();
        int executed = 0;
        controller.setListener([&executed](const Instruction &) { ++executed; });
        mBoard->sendSerial(frameOf(++mSequence, runRequests(steps("80 'garbage")).front()));
        must(mBoard->runUntil(mBoard->now() + micros(200'000),
                              [&] { return executed == 3 && controller.isMidByte() == inMidByte; }));
        if (!inMidByte)
            must(mBoard->runUntil(mBoard->now() + micros(1)));
        mBoard->reset();
        controller.setListener({});
        QCOMPARE(executed, 3);
        QCOMPARE(controller.isMidByte(), inMidByte);
    }

private:
    Hardware mHardware;
    std::unique_ptr<AvrBoard> mBoard;
    uint8_t mSequence = 0;
};

} // namespace

class TestFirmware : public QObject
{
    Q_OBJECT

    const std::vector<Hardware> mAll = everyHardware();

private Q_SLOTS:
    void coldAndWarmStarts_data()
    {
        QTest::addColumn<int>("index");
        for (int i = 0; i < std::ssize(mAll); ++i)
            QTest::newRow(qPrintable(titleOf(mAll[i]))) << i;
    }

    void coldAndWarmStarts()
    {
        QFETCH(int, index);
        const Hardware &hardware = mAll[index];
        Design design{{}, {"en"}, {}, {}, {{"a"}}};
        for (int row = 0; row < hardware.module.rows(); ++row)
            design.screens[0].elements.push_back(
                {row, 0,
                 Text{{{"en", QString("%1ŋЖ€ Zz").arg(row).leftJustified(hardware.module.columns, '=')}}}});
        const PanelPicture picture = Compiler(design, hardware).picture({});

        Host host(hardware);
        for (int round = 0; round < (isFourBit(hardware.bus) ? 3 : 2); ++round) {
            if (round > 0)
                host.resetWhileWriting(round == 2);
            host.start(picture);
            QCOMPARE(dotsOf(host.emulator().frame()), dotsOf(previewOf(hardware, picture)));
            VERIFY_CONTAINS(textOf(host.emulator().frame()), "0ŋЖ€ Zz=");
        }

        const bool isUs2066 = hardware.controller() == ControllerKind::Us2066;
        host.send(steps("85"));
        QCOMPARE(host.exchange(readRequest(false, 2, 600)).toHex(), isUs2066 ? "0521" : "0505");
        QCOMPARE(host.exchange(readRequest(true, isUs2066 ? 3 : 2, 600)).right(2), "Zz");
        host.send(steps("80 '!"));
        QVERIFY(codesOf(host.emulator().frame()).startsWith('!'));
        host.emulator().finish();
        QCOMPARE(host.emulator().findings().toText(), "");
    }
};

QTEST_GUILESS_MAIN(TestFirmware)
#include "test_firmware.moc"

#include "core/link/live_panel.h"
#include "core/link/virtual_port.h"
#include "core/preview/preview.h"
#include "tests/support/helpers.h"
#include "tests/support/random_design.h"

#include <QSignalSpy>

using namespace dotcell;

namespace {

/// A virtual port whose cable can change what the host writes, and lose the bridge's replies.
class FaultyPort : public VirtualPort
{
public:
    using VirtualPort::VirtualPort;

    std::function<QByteArray(const QByteArray &)> onWrite;
    std::function<QByteArray(const QByteArray &)> onReply;

protected:
    qint64 writeData(const char *data, qint64 size) override
    {
        const QByteArray bytes = onWrite ? onWrite({data, size}) : QByteArray(data, size);
        VirtualPort::writeData(bytes.constData(), bytes.size());
        return size;
    }

    qint64 readData(char *data, qint64 maxSize) override
    {
        QByteArray bytes(data, VirtualPort::readData(data, maxSize));
        if (onReply && !bytes.isEmpty())
            bytes = onReply(bytes).left(maxSize);
        std::copy(bytes.begin(), bytes.end(), data);
        return bytes.size();
    }
};

} // namespace

class TestLink : public QObject
{
    Q_OBJECT

    const Hardware mHardware = hardwareOf("NHD-0216KZW");

    static QByteArray exchange(VirtualPort &port, uint8_t sequence, const Request &request)
    {
        port.write(frameOf(sequence, request));
        return port.readAll();
    }

    static int statusOf(const QByteArray &reply) { return reply.size() > 3 ? reply[3] : -1; }

    static bool catchUp(LivePanel &panel, const PanelPicture &picture)
    {
        QSignalSpy done(&panel, &LivePanel::caughtUp);
        panel.show(picture);
        return !done.isEmpty() || done.wait(60'000);
    }

    static QString failureOf(std::unique_ptr<QIODevice> port, const Hardware &hardware)
    {
        LivePanel panel(std::move(port), hardware);
        QSignalSpy failed(&panel, &LivePanel::failed);
        panel.show({{.font = hardware.usableFonts().front()}, {}});
        return failed.wait(60'000) ? failed[0][0].toString() : "no failure";
    }

private Q_SLOTS:
    // The example of docs/protocol.md. Its checksums were computed with zlib.
    void framesAreAsDocumented()
    {
        VirtualPort port(mHardware);
        QCOMPARE(frameOf(0, helloRequest()).toHex(' '), "7e 00 01 01 c5 d8 5d 91 7e");
        QCOMPARE(exchange(port, 0, helloRequest()).toHex(' '), "7e 00 81 00 01 ff 00 c4 af a2 af 7e");
        QCOMPARE(frameOf(2, runRequests(steps("80 'A~", 600)).front()).toHex(' '),
                 "7e 02 03 04 58 02 01 01 80 02 02 41 7d 5e 81 2c d7 a7 7e");
    }

    void everyBusCarriesEveryPicture()
    {
        std::vector<Hardware> all = everyHardware();
        all.push_back(hardwareOf("NHD-0216KZW", Bus::M6800x4, "rs=a5,e=13,rw=none"));
        all.push_back(hardwareOf("NHD-0220CW", Bus::Spi, "cs=none,res=none,sdo=none"));
        all.push_back(hardwareOf("NHD-0220CW", Bus::I8080x8, "cs=none,rd=none"));
        all.push_back(
            hardwareOf("HD44780-20x4", Bus::Pcf8574, "db4=0,db5=1,db6=2,db7=3,e=4,rw=5,rs=6,bl=-7"));
        all.push_back(hardwareOf("HD44780-20x4", Bus::Pcf8574, "rw=none"));
        all.push_back(must(resolveHardware({.module = "NHD-0420CW", .bus = Bus::I2c, .address = 0x3D})));
        RandomDesigns random(8);
        for (const Hardware &hardware : all) {
            const Design design = random.design(hardware);
            const Compiler compiler(design, hardware);
            LivePanel panel(std::make_unique<VirtualPort>(
                                hardware, EmulatorOptions{.earlyWrites = EarlyWrites::DropLikeSlowest}),
                            hardware);
            const Emulator &emulator = static_cast<VirtualPort &>(panel.port()).emulator();
            for (int round = 0; round < 3; ++round) {
                const PanelPicture picture = compiler.picture(random.moment(design));
                QVERIFY2(catchUp(panel, picture), qPrintable(titleOf(hardware)));
                QCOMPARE(titleOf(hardware) + emulator.findings().toText(), titleOf(hardware));
                QCOMPARE(dotsOf(emulator.frame()), dotsOf(previewOf(hardware, picture)));
            }
        }
    }

    void aFrameRunsOnceAndOnlyInOrder()
    {
        VirtualPort port(mHardware);
        const Request letter = runRequests(steps("'a")).front();
        QCOMPARE(statusOf(exchange(port, 9, letter)), DC_NO_SESSION);
        exchange(port, 254, helloRequest());
        exchange(port, 255, configureRequest(mHardware));
        exchange(port, 0, runRequests(steps("w500000 38 06 0C")).front());
        const QByteArray reply = exchange(port, 1, letter);
        QCOMPARE(exchange(port, 1, letter), reply);
        QCOMPARE(exchange(port, 3, letter), reply);
        const QByteArray next = frameOf(2, letter);
        for (int bit = 8; bit < 8 * (next.size() - 1); ++bit) {
            QByteArray flipped = next;
            flipped[bit / 8] = static_cast<char>(flipped[bit / 8] ^ 1 << bit % 8);
            port.write(flipped);
        }
        port.write(QByteArray(1000, 'x'));
        QCOMPARE(port.readAll(), "");
        QCOMPARE(codesOf(port.emulator().frame()), "a|");
    }

    void badRequestsRunNotAtAll()
    {
        const auto status = [this](const QString &pins, const QByteArray &ops) {
            VirtualPort port(mHardware);
            exchange(port, 0, helloRequest());
            exchange(port, 1, configureRequest(hardwareOf("NHD-0216KZW", Bus::M6800x8, pins)));
            const int first = statusOf(exchange(port, 2, {DC_RUN, QByteArray::fromHex("01010C" + ops)}));
            return port.emulator().controller().state().displayOn ||
                           statusOf(exchange(port, 3, {DC_RUN, {}})) != first
                       ? -1
                       : first;
        };
        for (const char *ops : {"0205AA", "63", "04FFFF", "0841", "0700", "05"})
            QCOMPARE(status({}, ops), DC_BAD_REQUEST);
        QCOMPARE(status("rw=none", "0701"), DC_CANNOT_READ);
    }

    void damagedAndLostFramesAreSentAgain()
    {
        RandomDesigns random(9);
        const Design design = random.design(mHardware);
        const Compiler compiler(design, mHardware);
        auto owned = std::make_unique<FaultyPort>(mHardware);
        FaultyPort &port = *owned;
        port.onWrite = [count = 0](const QByteArray &frame) mutable {
            return ++count % 5 == 3 ? frame.left(4) + frame.mid(5) : count % 5 == 1 ? frame + frame : frame;
        };
        port.onReply = [count = 0](const QByteArray &reply) mutable {
            return ++count % 4 == 0 ? QByteArray() : reply;
        };
        LivePanel panel(std::move(owned), mHardware);
        for (int round = 0; round < 6; ++round) {
            if (round == 4)
                port.resetBridge();
            const PanelPicture picture = compiler.picture(random.moment(design));
            QVERIFY(catchUp(panel, picture));
            QCOMPARE(dotsOf(port.emulator().frame()), dotsOf(previewOf(mHardware, picture)));
        }
        QCOMPARE(port.emulator().findings().toText(), "");
    }

    void failuresAreNamed()
    {
        auto newer = std::make_unique<FaultyPort>(mHardware);
        newer->onReply = [](const QByteArray &) {
            return frameOf(0, {DC_HELLO | DC_REPLY_BIT, QByteArray::fromHex("0009FF00")});
        };
        VERIFY_CONTAINS(failureOf(std::move(newer), mHardware), "the bridge speaks protocol 9");

        auto silent = std::make_unique<FaultyPort>(mHardware);
        silent->onReply = [](const QByteArray &) { return QByteArray("Hello, world\r\n"); };
        VERIFY_CONTAINS(failureOf(std::move(silent), mHardware), "no bridge answers");

        const Hardware elsewhere =
            must(resolveHardware({.module = "NHD-0220CW", .bus = Bus::I2c, .address = 0x3D}));
        VERIFY_CONTAINS(
            failureOf(std::make_unique<VirtualPort>(hardwareOf("NHD-0220CW", Bus::I2c)), elsewhere),
            "nothing acknowledges I2C address 0x3D");
    }

    void readsComeBackThroughTheLink()
    {
        VirtualPort port(mHardware);
        Link link(port);
        QSignalSpy read(&link, &Link::bytesRead);
        link.start(mHardware);
        link.send(steps("w500000 38 06 'abc 81"));
        link.read(true, 2);
        link.read(false, 1);
        QTRY_COMPARE(read.size(), 2);
        QCOMPARE(read[0][0].toByteArray() + read[1][0].toByteArray(), "bc\3");
    }
};

QTEST_GUILESS_MAIN(TestLink)
#include "test_link.moc"

#include "core/link/requests.h"
#include "core/link/virtual_port.h"
#include "core/support/files.h"
#include "tests/support/exported_firmware.h"

using namespace dotcell;

class TestProtocol : public QObject
{
    Q_OBJECT

    const Hardware mHardware = hardwareOf("NHD-0216KZW");

    static QByteArray exchange(VirtualPort &port, uint8_t sequence, const Request &request)
    {
        port.write(frameOf(sequence, request));
        return port.readAll();
    }

    static int statusOf(const QByteArray &reply) { return reply.size() > 3 ? reply[3] : -1; }

private Q_SLOTS:
    // The page's checksums were computed with zlib.
    void theManualsSessionRunsAsPrinted()
    {
        VirtualPort port(mHardware, {.earlyWrites = EarlyWrites::DropLikeSlowest});
        const QRegularExpression line("^([<>]) (7E[ 0-9A-F]+7E)$", QRegularExpression::MultilineOption);
        int replies = 0;
        for (const QRegularExpressionMatch &match :
             line.globalMatch(must(readTextFile(testFile("../docs/protocol.md"))))) {
            if (match.captured(1) == ">")
                port.write(QByteArray::fromHex(match.captured(2).toLatin1()));
            else
                QCOMPARE((++replies, port.readAll().toHex(' ').toUpper()), match.captured(2));
        }
        QCOMPARE(replies, 7);
        QCOMPARE(codesOf(port.emulator().frame()), "A~|");
        QCOMPARE(port.emulator().findings().toText(), "");
        QCOMPARE(frameOf(0, helloRequest()).toHex(' '), "7e 00 01 01 c5 d8 5d 91 7e");
    }

    void theManualsConfigurationsAreTheHosts()
    {
        const QString page = must(readTextFile(testFile("../docs/protocol.md")));
        // The address means nothing to SPI.
        VERIFY_CONTAINS(
            page,
            "`05 00 " + configureRequest(hardwareOf("NHD-0220CW")).payload.mid(2).toHex(' ').toUpper() + '`');
        VERIFY_CONTAINS(
            page,
            '`' + configureRequest(hardwareOf("HD44780-16x2", Bus::Pcf8574)).payload.toHex(' ').toUpper() +
                '`');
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
        for (const char *ops : {"0205AA", "63", "04FFFF", "0841", "0700", "05", "083F09CC"})
            QCOMPARE(status({}, ops), DC_BAD_REQUEST);
        for (const char *ops : {"0701", "09CC", "0A"})
            QCOMPARE(status("rw=none", ops), DC_CANNOT_READ);
    }
};

QTEST_GUILESS_MAIN(TestProtocol)
#include "test_protocol.moc"

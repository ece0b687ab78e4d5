#include "core/import/mockup.h"
#include "core/import/replay.h"
#include "core/preview/preview.h"
#include "tests/support/helpers.h"

#include <QBuffer>
#include <QStringEncoder>

using namespace dotcell;

class TestImport : public QObject
{
    Q_OBJECT

    const Hardware mHardware = hardwareOf("HD44780-16x2");

    Result<Replay> replayed(QByteArray bytes, const ReplayOptions &options = {}) const
    {
        QBuffer buffer(&bytes);
        buffer.open(QIODevice::ReadOnly);
        return replay(buffer, mHardware, options);
    }

    /// The changes that start the panel and write "H"; RS is r and E is e.
    static QByteArray changes(const std::function<QByteArray(int)> &nibbleText, int ticks,
                              const char *gap = "\n")
    {
        QByteArray text = "#0 0r 0e " + nibbleText(0);
        qint64 time = 0;
        for (const int nibble : {0x2, 0x2, 0x8, 0x0, 0xC, 0x14, 0x18}) {
            for (const QByteArray &change :
                 {QByteArray(nibble > 15 ? "1r " : "0r ") + nibbleText(nibble & 15), QByteArray("1e"),
                  QByteArray("0e")})
                text += "\n#" + QByteArray::number(time += ticks) + gap + change;
        }
        return text + '\n';
    }

    static QByteArray scalars(int nibble)
    {
        QByteArray text;
        for (int bit = 0; bit < 4; ++bit)
            text += QByteArray::number(nibble >> bit & 1) + static_cast<char>('4' + bit) + ' ';
        return text;
    }

    static QByteArray header(const QByteArray &preamble, const QByteArrayList &names)
    {
        QByteArray text = preamble + "\n$scope module top $end\n";
        for (int i = 0; i < names.size(); ++i)
            text += QByteArray("$var wire 1 ") + "re4567"[i] + ' ' + names[i] + " $end\n";
        return text + "$upscope $end\n$enddefinitions $end\n";
    }

    const QByteArrayList mNames{"RS", "E", "DB4", "DB5", "DB6", "DB7"};
    const QByteArray mCapture = header("$timescale 1 us $end", mNames) + changes(scalars, 10'000);

    static QString mockup(const QString &text)
    {
        const auto design = importMockup(text, {.module = "NHD-0216KZW"});
        QStringList screens;
        for (int i = 0; design && i < std::ssize(design->screens); ++i)
            screens << design->screens[i].name + '=' + textOf(previewOf(compilerOf(*design), {i}));
        return design ? screens.join(", ") : errorOf(design);
    }

private Q_SLOTS:
    void capturesAreReadAsToolsWriteThem()
    {
        const QByteArray sigrok = "META samplerate: 500000\n$date today $end\n$comment\n  Acquisition with "
                                  "6/8 channels at 500 kHz\n$end\n$timescale 1 us $end";
        const QByteArray vector =
            "$timescale\n\t10ns\n$end\n$var wire 1 r D/C $end $var wire 1 e lcd_en $end $var real 64 f volts "
            "$end\n"
            "$var reg 4 # data [7:4] $end $enddefinitions $end\n$dumpvars bx # xr xe r3.3 f $end\n";
        const QByteArrayList captures{
            mCapture,
            QByteArray(mCapture).replace("\n", "\r\n"),
            "\xEF\xBB\xBF" + mCapture,
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(QString(mCapture)),
            header(sigrok, {"rs", "EN", "D4", "D5", "D6", "D7"}) + changes(scalars, 10'000, " "),
            vector +
                changes([](int nibble) { return 'b' + QByteArray::number(nibble, 2) + " #"; }, 1'000'000)};
        for (const QByteArray &capture : captures) {
            const Replay result = must(replayed(capture));
            QCOMPARE(textOf(result.emulator.frame()) + result.emulator.findings().toText(), "H|");
        }
    }

    void otherNamesCanBeMapped()
    {
        const QByteArray capture =
            header("$timescale 1us $end", {"D4", "Channel 1", "D0", "D1", "D2", "D3"}) +
            changes(scalars, 10'000);
        VERIFY_CONTAINS(
            errorOf(replayed(capture)),
            "needs RS, E, DB5, DB6, DB7, but the capture has only these channels: D4, Channel 1, D0");
        const ReplayOptions options{{},
                                    {{"D4", Signal::Rs},
                                     {"channel 1", Signal::E},
                                     {"D0", Signal::Db4},
                                     {"D1", Signal::Db5},
                                     {"D2", Signal::Db6},
                                     {"D3", Signal::Db7}}};
        QCOMPARE(textOf(must(replayed(capture, options)).emulator.frame()), "H|");
    }

    void theStatedSamplingLimitsTheFindings()
    {
        const QByteArray fast = changes(scalars, 200);
        QVERIFY(must(replayed(header("$timescale 1ns $end", mNames) + fast))
                    .emulator.findings()
                    .find(Rule::StrobeWidth));
        QVERIFY(
            !must(replayed(header("$comment Acquisition with 8/8 channels at 5 MHz $end $timescale 1ns $end",
                                  mNames) +
                           fast))
                 .emulator.findings()
                 .find(Rule::StrobeWidth));
    }

    void aCutFileNamesItsLine()
    {
        VERIFY_CONTAINS(errorOf(replayed(mCapture.left(mCapture.indexOf("DB5")))),
                        "line 6: the file is cut short inside $var");
        VERIFY_CONTAINS(errorOf(replayed(mCapture.left(mCapture.indexOf("#20000") + 3))),
                        "line 14: time runs backwards; is the file cut short?");
        VERIFY_CONTAINS(errorOf(replayed(mCapture.chopped(2))),
                        "line 53: the file is cut short inside a value change");
        VERIFY_CONTAINS(must(replayed(mCapture.chopped(4))).doubts.at(0).message(),
                        "line 52: the last line has no end");
        for (qsizetype size = 1; size < mCapture.size(); ++size) {
            const auto result = replayed(mCapture.left(size));
            QVERIFY(result || result.error().place.startsWith("line"));
        }
    }

    void instructionsAreListedWithTimeAndMeaning()
    {
        QStringList lines;
        must(
            replayed("W 20000\nN 2\nW 100\nC 28\nW 100\nC 4A\nW 100\nD 15\nW 100\nC C1\nD 41",
                     {{.earlyWrites = EarlyWrites::DropLikeSlowest}, {}, [&](const Instruction &instruction) {
                          lines << describe(instruction).simplified();
                      }}));
        QCOMPARE(lines.mid(1), (QStringList{"20100.000 µs C 28 function set: 4-bit, 2 lines, 5x8 dots",
                                            "20200.000 µs C 4A set CGRAM address 0A (glyph 1, row 2)",
                                            "20300.000 µs D 15 write CGRAM 0A #.#.#",
                                            "20400.000 µs C C1 set DDRAM address 41",
                                            "20400.000 µs D 41 write DDRAM 41 'A' (dropped: too early)"}));
        VERIFY_CONTAINS(errorOf(replayed("C 38\nR\n")), "line 2: the HD44780-16x2 has no reset pin");
    }

    void mockups()
    {
        QCOMPARE(mockup(""), "main=|");
        QCOMPARE(mockup("Größe 5°\n $4  [a_b] {x}   \n\n\n"), "main=Größe 5°| $4  [a_b] {x}");
        QCOMPARE(mockup("\n--- first one\n\n--- MENU ---\n--- Zwölf_2\n\\--- name\n\\n"),
                 "first one=|--- MENU ---, Zwölf_2=--- name|\\n");
        QCOMPARE(mockup("a\n12345678901234567"),
                 "line 2: this row needs 17 columns, and the NHD-0216KZW has 16");
        QCOMPARE(mockup("--- a\n1\n\n3"), "line 4: this is row 3 of its screen, and the NHD-0216KZW has 2");
        QCOMPARE(mockup("--- a\n--- a"), "line 2: there is already a screen named \"a\"");
    }
};

QTEST_GUILESS_MAIN(TestImport)
#include "test_import.moc"

#include "core/design/design_file.h"
#include "core/import/capture_format.h"
#include "core/import/capture_sigrok.h"
#include "core/preview/preview.h"
#include "core/support/files.h"
#include "tests/import/capture_helpers.h"

#include <QTemporaryDir>

#include <random>

using namespace dotcell;

class TestCaptures : public QObject
{
    Q_OBJECT

    const std::vector<int> mStates = fourBitStates("Hi");
    const QByteArray mSamples = sampleBytesOf(mStates);
    const QByteArray mDevice = "capturefile=logic-1\nsamplerate=100 Hz\nunitsize=1\n" + probes;

private Q_SLOTS:
    void theFieldCasesReplay()
    {
        for (const char *name : {"capture.sr", "capture.csv", "pins-high-at-boot.vcd"}) {
            const Outcome outcome = replayOfFieldCase(name, {"--strict"});
            QCOMPARE(firstRowOf(outcome), "Hi");
            QCOMPARE(outcome.status, 0);
            QVERIFY2(outcome.errors.isEmpty() ||
                         (outcome.errors.count('\n') == 1 &&
                          outcome.errors.contains("E was high when the recording began")),
                     qPrintable(outcome.errors));
        }
        const Outcome clear = replayOfFieldCase("clear-2170.stream", {"--strict"});
        QCOMPARE(firstRowOf(clear) + clear.errors, "Oven");
        QCOMPARE(clear.status, 0);
        const Outcome backpack =
            replayOfFieldCase("backpack-other-map.vcd", {"--bus", "pcf8574", "--strict"});
        QCOMPARE(firstRowOf(backpack), "Hi");
        QCOMPARE(backpack.status, 0);
        VERIFY_CONTAINS(backpack.errors, "--pins rs=6,rw=5,e=4,db4=0,db5=1,db6=2,db7=3,bl=-7\n");
        QCOMPARE(firstRowOf(replayOfFieldCase("cyrillic-rom.stream", {"--font", "ws0010-ft10"})), "Пуск");
        VERIFY_CONTAINS(
            replayOfFieldCase("shift-then-clear.stream", {}, "NHD-0420CW").errors,
            QRegularExpression("^advisory .*whether Clear undoes a shift.*--quirk clear-goes-home"));
        const Outcome home =
            replayOfFieldCase("shift-then-clear.stream", {"--quirk", "clear-goes-home"}, "NHD-0420CW");
        QCOMPARE(firstRowOf(home) + home.errors, "ABCDEFGHIJKLMNOPQRST");
    }

    void importTakesEveryKindAndAQuirk()
    {
        const QTemporaryDir folder;
        const auto imported = [&folder](const QString &name, const QStringList &options) {
            const QString path = folder.filePath(name + QString::number(options.size()) + ".dotcell");
            run("dotcell", QStringList{"import", testFile("field-cases/" + name), "-o", path} + options);
            return must(loadDesign(path));
        };
        const auto pictureOf = [](const Design &design) { return textOf(previewOf(compilerOf(design), {})); };
        for (const char *name : {"capture.sr", "capture.csv"})
            QCOMPARE(pictureOf(imported(name, {"--module", "HD44780-16x2"})), "Hi|");
        const Design backpack = imported("backpack-other-map.vcd", {"--module", "HD44780-16x2"});
        QCOMPARE(pictureOf(backpack), "Hi|");
        QCOMPARE(backpack.hardware.pins, "rs=6,rw=5,e=4,db4=0,db5=1,db6=2,db7=3,bl=-7");
        QCOMPARE(pictureOf(imported("shift-then-clear.stream", {"--module", "NHD-0420CW"})),
                 "TABCDEFGHIJKLMNOPQRS|||");
        QCOMPARE(pictureOf(imported("shift-then-clear.stream",
                                    {"--module", "NHD-0420CW", "--quirk", "clear-goes-home"})),
                 "ABCDEFGHIJKLMNOPQRST|||");
    }

    void sessionsOfEveryLayoutAreRead()
    {
        QByteArray wide; // Three bytes a sample, with the bus from bit 11 on and noise around it.
        for (const int state : mStates) {
            const auto word = static_cast<int>(state << 11 | wide.size() % 256);
            wide.append(static_cast<char>(word))
                .append(static_cast<char>(word >> 8))
                .append(static_cast<char>(word >> 16));
        }
        ZipMembers chunks{{"analog-1-25-1", "\1\2\3\4"}};
        for (qsizetype at = 0; at < wide.size();
             at += 13) // Last first, over ten, and cutting samples in two.
            chunks.insert(chunks.begin(), {"logic-1-" + QByteArray::number(at / 13 + 1), wide.mid(at, 13)});
        const QByteArrayList sessions{
            session(mDevice, {{"logic-1-1", mSamples}}),
            session("driver = ols\r\ncapturefile = logic-1\r\nunitsize = 1\r\ntotal probes = "
                    "32\r\nsamplerate = 0.1kHz\r\n" +
                        QByteArray(probes).replace("=", " = ") + " trigger2 = 0\n",
                    {{"logic-1", mSamples}}, "1"),
            session(
                "capturefile=logic-1\nsamplerate=100\nunitsize=3\ntotal analog=1\nanalog25=RS\nprobe12=RS\n"
                "probe13=\\sEN\nprobe14=D4\nprobe15=D5\nprobe16=D6\nprobe17=D7\n",
                chunks),
            zipOf(
                {{"a/logic-1-1", mSamples}, {"a/metadata", "[device 1]\n" + mDevice}, {"a/version", "2\n"}})};
        for (const QByteArray &bytes : sessions) {
            QVERIFY(isCapture(bytes));
            QCOMPARE(outcomeOf(replayed(bytes)), "Hi|");
            QCOMPARE(spanOf(bytes), statesBetweenStrobes * micros(10'000));
        }
    }

    void aFaultySessionNamesItsCause()
    {
        const QByteArray sound = session(mDevice, {{"logic-1-1", mSamples}});
        VERIFY_CONTAINS(errorOf(replayed(sound.chopped(30))), "damaged or cut short");
        VERIFY_CONTAINS(errorOf(replayed(QByteArray(sound).replace(mSamples, '\1' + mSamples.mid(1)))),
                        "logic-1-1: it cannot be unpacked");
        VERIFY_CONTAINS(errorOf(replayed(zipOf({{"meta.json", "{}"}}))), "a session of another program");
        VERIFY_CONTAINS(errorOf(replayed(zipOf({{"version", "2"}}))), "no sigrok session");
        VERIFY_CONTAINS(errorOf(replayed(session(mDevice, {}, "3"))), "version 3");
        VERIFY_CONTAINS(errorOf(replayed(session(mDevice, {}))), "has no samples");
        VERIFY_CONTAINS(errorOf(replayed(session("total analog=1\nanalog1=CH1\n", {}))),
                        "analogue ones are not read");
        VERIFY_CONTAINS(errorOf(replayed(session(mDevice + "unitsize=0\n", {}))), "unitsize from 1 to 64");
        VERIFY_CONTAINS(errorOf(replayed(session(mDevice, {{"logic-1-1", "a"}, {"logic-1-3", "a"}}))),
                        "lacks the part logic-1-2");
        VERIFY_CONTAINS(errorOf(replayed(session(mDevice + QByteArray(1 << 16, '\n'), {}))),
                        "metadata: it is larger than 64 KiB");

        const ZipMembers three{
            {"metadata", mDevice}, {"logic-1-1", mSamples}, {"logic-1-2", "a"}, {"logic-1-3", "a"}};
        VERIFY_CONTAINS(errorOf(replayed(zipOf(three, mostSessionSampleBytes / 2))),
                        "unpacks to more than 4 GiB");
        VERIFY_CONTAINS(errorOf(replayed(zipOf(three, 2))), "logic-1-1: ");

        const QByteArray unrated = session(mDevice + "samplerate=\n", {{"logic-1-1", mSamples}});
        VERIFY_CONTAINS(errorOf(replayed(unrated)), "with --sampling");
        QCOMPARE(spanOf(unrated, 7000), statesBetweenStrobes * micros(7));
        QCOMPARE(errorOf(replayed(sound, {.progress = [](qint64, qint64) { return false; }})), "cancelled");
    }

    void tablesAreReadAsAnalysersWriteThem_data()
    {
        QTest::addColumn<QByteArray>("table");
        const QByteArray sigrok = sigrokComments + "; Samplerate: 100 Hz\n";
        const QByteArray units = "logic,logic,logic,logic,logic,logic\n";
        const auto millis = [](int state) { return QByteArray::number(state * 10); };
        const auto add = [](const char *name, const QByteArray &table) { QTest::newRow(name) << table; };
        add("Logic 2", saleaeHeader + tableRowsOf(mStates, seconds));
        add("Logic 2, before a trigger",
            saleaeHeader + tableRowsOf(mStates, [](int state) { return seconds(state - 20); }));
        add("Logic 2, with timestamps",
            saleaeHeader + tableRowsOf(mStates, [](int state) {
                const int hundredths = 5970 + state;
                return (hundredths < 6000 ? "2021-12-31T23:59:" : "2022-01-01T00:00:") +
                       QByteArray::number(hundredths % 6000 / 100.0, 'f', 9).rightJustified(12, '0') +
                       "+01:00";
            }));
        add("Logic 2, with a gap", saleaeHeader + "0.0,X,X,X,X,X,X\n" + tableRowsOf(mStates, seconds));
        add("Logic 1", "Time[s], RS, E, D4, D5, D6, D7\n" + tableRowsOf(mStates, seconds, ", "));
        add("Logic 1, with tabs", "Time[s]\tRS\tE\tD4\tD5\tD6\tD7\n" + tableRowsOf(mStates, seconds, "\t"));
        add("sigrok", sigrok + units + tableRowsOf(mStates, noTime));
        add("sigrok, without labels", sigrok + tableRowsOf(mStates, noTime));
        add("sigrok, with names", sigrok + "RS,E,D4,D5,D6,D7\n" + tableRowsOf(mStates, noTime));
        add("sigrok, with times", sigrok + "milliseconds," + units + tableRowsOf(mStates, millis));
        add("sigrok, with times and no labels", sigrok + tableRowsOf(mStates, millis));
        add("sigrok, with times and names",
            sigrok + "Time,RS,E,D4,D5,D6,D7\n" + tableRowsOf(mStates, millis));
        add("sigrok, told the rate late", sigrokComments + "META samplerate: 100\nsamples," + units +
                                              tableRowsOf(mStates, [](int) { return QByteArray("0"); }));
        add("sigrok, with an analogue channel", QByteArray(sigrok).replace("D7\n", "D7, A0\n") +
                                                    units.chopped(1) + ",V\n" +
                                                    tableRowsOf(mStates, noTime, ",", 7));
        add("DSView", "; CSV, generated by libsigrok4DSL 0.2.0\n; Channels (6/16)\n; Sample rate: 1 MHz\n; "
                      "Sample count: "
                      "1 M Samples\nTime(s), RS, E, D4, D5, D6, D7\n" +
                          tableRowsOf(mStates, [](int state) { return QByteArray::number(state * 0.01); }));
        add("with notes and units",
            "Note,RW,Time [s],RS,E,D4,D5,D6,D7\n,-,s,-,-,-,-,-,-\n" + tableRowsOf(mStates, [](int state) {
                                                                          return "ok,0," + seconds(state);
                                                                      }).replace(",1", ",1.0"));
        add("a German spreadsheet",
            "Bench 2;;;\n;;;\n\"Time [s]\";RS;E;D4;D5;D6;D7\n" +
                tableRowsOf(
                    mStates,
                    [](int state) { return QByteArray::number(state * 0.01, 'E', 2).replace('.', ','); },
                    ";"));
    }

    void tablesAreReadAsAnalysersWriteThem()
    {
        QFETCH(QByteArray, table);
        QCOMPARE(spanOf(table), statesBetweenStrobes * micros(10'000));
        for (const QByteArray &bytes : savedForms(QString::fromUtf8(table))) {
            QVERIFY(isCapture(bytes));
            QCOMPARE(outcomeOf(replayed(bytes)), "Hi|");
        }
    }

    void timesAreMendedOrAskedFor()
    {
        // libsigrok 0.5 counts 2 µs for each sample at 400 kHz.
        QCOMPARE(spanOf(sigrokComments +
                        "; Samplerate: 400 kHz\nmicroseconds,logic,logic,logic,logic,logic,logic\n" +
                        tableRowsOf(mStates, [](int state) { return QByteArray::number(2 * state + 2); })),
                 statesBetweenStrobes * 2500);
        const auto number = [](int state) { return QByteArray::number(state + 1); };
        for (const QByteArray &table :
             QByteArrayList{"RS,E,D4,D5,D6,D7\n" + tableRowsOf(mStates, noTime),
                            "Sample, RS, E, D4, D5, D6, D7\n" + tableRowsOf(mStates, number)}) {
            VERIFY_CONTAINS(errorOf(replayed(table)), "with --sampling");
            QCOMPARE(spanOf(table, 250), statesBetweenStrobes * 250);
        }
        VERIFY_CONTAINS(errorOf(replayed("Time,RS,E,D4,D5,D6,D7\n" + tableRowsOf(mStates, number))),
                        "has no unit");
        const auto fromZero = [](int state) { return QByteArray::number(state); };
        VERIFY_CONTAINS(errorOf(replayed("Time,RS,E,D4,D5,D6,D7\n" + tableRowsOf(mStates, fromZero))),
                        "has no unit");
    }

    void logicOnesColumnOfWordsIsRead()
    {
        QByteArray table = "Time[s], Data[Hex]\n";
        for (int state = 0; state < std::ssize(mStates); ++state)
            table += seconds(state) + ", " + QByteArray::number(mStates[state], 16).toUpper() + '\n';
        const auto names =
            signalsNamed("RS=Channel 0,E=Channel 1,DB4=Channel 2,DB5=Channel 3,DB6=Channel 4,DB7=Channel 5");
        QCOMPARE(textOf(must(replayed(table, {.signalNames = must(names)})).emulator.frame()), "Hi|");
    }

    void aFaultyTableNamesItsLine()
    {
        const QByteArray start = saleaeHeader + "0.0,0,0,0,0,0,0\n0.1,0,1,0,0,0,0\n";
        VERIFY_CONTAINS(errorOf(replayed(start + "0.2,0,2.9,0,0,0,0\n")),
                        "line 4: \"2.9\" under E is no level");
        VERIFY_CONTAINS(errorOf(replayed(saleaeHeader + "0.0,0,NaN,0,0,0,0\n")), "line 2: \"NaN\" under E");
        VERIFY_CONTAINS(errorOf(replayed(start + "#N/A,0,0,0,0,0,0")), "line 4: \"#N/A\" is no time");
        VERIFY_CONTAINS(
            errorOf(replayed(sigrokComments +
                             "microseconds,RS,E,D4,D5,D6,D7\n1,0,0,0,0,0,0\n\"5,000\",0,0,0,0,0,0\n")),
            "\"5,000\" is no time");
        VERIFY_CONTAINS(errorOf(replayed(start + "0.2,0,0")), "line 4: this row has no cell under D4");
        VERIFY_CONTAINS(errorOf(replayed(start + "0.05,0,0,0,0,0,0")), "line 4: time runs backwards");
        VERIFY_CONTAINS(errorOf(replayed(start + "1e99,0,0,0,0,0,0")), "line 4: \"1e99\" is no time");
        VERIFY_CONTAINS(errorOf(replayed(start + QByteArray(20'000, '0'))),
                        "line 4: this line has more than 16 KiB");
        VERIFY_CONTAINS(errorOf(replayed("Time [s],RS,E\n0.0,0.02,4.98\n")),
                        "analogue channels are not read");
        VERIFY_CONTAINS(
            errorOf(
                replayed("Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n0.1,0,0x27,0x08,Write,ACK\n")),
            "export the channels' raw data");
        VERIFY_CONTAINS(errorOf(replayed("screen,en,de\nmain,Back,Zurück\n")), "this is no capture");
    }

    void otherTextIsNotTakenForATable()
    {
        const QByteArray dots = QByteArray("0,1,1,1,0,\n").repeated(16);
        for (const QByteArray &text :
             QByteArrayList{"Time,Temp\n1,0\n", "id,en,de\n1,1,1\n", dots, "byte a[] = {\n" + dots,
                            zipOf({{"[Content_Types].xml", ""}})})
            QVERIFY2(!isCapture(text), text);
    }

    // RS and E that change within one sample at 24 MHz may still be 40 ns apart.
    void aTableWithoutARateIsJudgedByTheGridOfItsTimes()
    {
        std::vector<int> hasty = mStates;
        hasty[hasty.size() - 12] = hasty[hasty.size() - 13];
        const auto findingAt = [&hasty](double hertz) {
            const auto timeOf = [hertz](int state) {
                return QByteArray::number(state * 0.01 + state * state % 7 / hertz, 'f', 9);
            };
            return must(replayed(saleaeHeader + tableRowsOf(hasty, timeOf)))
                       .emulator.findings()
                       .find(Rule::AddressSetup) != nullptr;
        };
        QVERIFY(!findingAt(24e6));
        QVERIFY(findingAt(100e6));
    }

    void probesAreNotTakenForDataLinesInSilence()
    {
        const QByteArray header = "Time [s],D0,D1,D2,D3,D4,D5,D6,D7\n";
        const ReplayOptions two{.signalNames = must(signalsNamed("RS=D0,E=D1"))};
        const QByteArray inARow = tableRowsOf(mStates, seconds, ",", 8);
        VERIFY_CONTAINS(errorOf(replayed(header + inARow, two)),
                        "Say which probe is on each of DB4, DB5, DB6, DB7");
        VERIFY_CONTAINS(errorOf(replayed("Time [s],RS,E,D2,D3,D4,D5,D6,D7\n" + inARow)), "Say which probe");
        QCOMPARE(outcomeOf(replayed("Time [s],RS,E,D4,D5,D6,D7,D6,D7\n" + inARow)), "Hi|");

        std::vector<int> byNumber = mStates;
        for (int &state : byNumber)
            state = (state & 3) | (state & ~3) << 2;
        VERIFY_CONTAINS(outcomeOf(replayed(header + tableRowsOf(byNumber, seconds, ",", 8), two)),
                        QRegularExpression("^Hi\\|the channels .* DB4=D4,DB5=D5,DB6=D6,DB7=D7 is a guess"));
    }

    void anyMapOfABackpackIsFound()
    {
        const Hardware hardware = hardwareOf("HD44780-16x2", Bus::Pcf8574);
        std::mt19937 random(1);
        std::array bits{0, 1, 2, 4, 5, 7, 6, 3}; // Only two data lines differ from the usual map.
        for (int round = 0; round < 8; ++round) {
            const Replay played =
                must(replayed(backpackCapture(portOf(fourBitStates("Oven 20"), bits, true)), {}, hardware));
            QCOMPARE(textOf(played.emulator.frame()) + played.emulator.findings().toText(), "Oven 20|");
            QString pins = "rs=%1,rw=%2,e=%3,db4=%4,db5=%5,db6=%6,db7=%7,bl=%8";
            for (const int bit : bits)
                pins = pins.arg(bit);
            QCOMPARE(played.foundPins, pins);
            std::ranges::shuffle(bits, random);
        }
    }

    void aBackpacksMapStaysUnlessTheTrafficBeliesIt()
    {
        const Hardware hardware = hardwareOf("HD44780-16x2", Bus::Pcf8574);
        const std::vector<int> katakana = fourBitStates("\xB1\xB2\xB3\xB4\xB5\xB6\xB7\xB8\xB9\xBA\xBB\xBC");
        for (const bool isLit : {true, false})
            QCOMPARE(notesOf(must(replayed(backpackCapture(portOf(katakana, {0, 1, 2, 4, 5, 6, 7, 3}, isLit)),
                                           {}, hardware))
                                 .doubts),
                     "");

        const std::vector<int> port = portOf(fourBitStates("Oven 20"), {6, 5, 4, 0, 1, 2, 3, 7}, false);
        const Replay kept = must(replayed(backpackCapture(port), {.findsPins = false}, hardware));
        QCOMPARE(textOf(kept.emulator.frame()) + kept.foundPins, "|");
        VERIFY_CONTAINS(notesOf(kept.doubts),
                        "more sense with another pin map of the backpack: --pins rs=6,");
        QVERIFY(kept.emulator.findings().find(Rule::AddressInStrobe));
        QVERIFY(!kept.emulator.findings().toText().contains("measured -"));

        const std::vector<int> textAlone(port.end() - 7 * 6, port.end());
        QCOMPARE(textOf(must(replayed(backpackCapture(textAlone), {.emulator = {.isAlreadyStarted = true}},
                                      hardware))
                            .emulator.frame()),
                 "Oven 20|");
    }

    void aHostTakingHoldOfItsPinsWritesNothing()
    {
        // High from the start or from power-on, with RS, E or the data falling first; and E alone high.
        const std::vector<std::vector<int>> boots{{63, 62, 60},    {63, 61},       {63, 3, 2},
                                                  {0, 63, 63, 62}, {0, 2, 63, 62}, {2}};
        for (std::vector<int> states : boots) {
            states.insert(states.end(), mStates.begin(), mStates.end());
            const Replay played = must(replayed(saleaeHeader + tableRowsOf(states, seconds)));
            QCOMPARE(textOf(played.emulator.frame()), "Hi|");
            QCOMPARE(played.emulator.findings().all().size(), 1);
            QVERIFY(played.emulator.findings().find(Rule::BootStrobe));
        }
        std::vector<int> late{63}; // The analyser was triggered by the fall, long after power-on.
        late.insert(late.end(), mStates.begin() + 5, mStates.end());
        const auto threeMillis = [](int state) { return QByteArray::number(state * 0.003); };
        QVERIFY(!must(replayed(saleaeHeader + tableRowsOf(late, threeMillis)))
                     .emulator.findings()
                     .hasViolation());

        const std::vector<int> triggered(mStates.end() - 11,
                                         mStates.end()); // Within the first strobe of "H".
        const auto millis = [](int state) { return QByteArray::number(state * 0.001); };
        QCOMPARE(outcomeOf(replayed(saleaeHeader + tableRowsOf(triggered, millis),
                                    {.emulator = {.isAlreadyStarted = true}})),
                 "Hi|");
    }

    void aFindingSaysWhatItsLimitRestsOn()
    {
        const auto findingsOf = [](const QString &module, const QByteArray &steps) {
            return must(replayed("W 600000\n" + steps + "\nC 0C\n", {}, hardwareOf(module, Bus::M6800x8)))
                .emulator.findings()
                .toText();
        };
        const QString assumed = "; this limit is assumed";
        VERIFY_CONTAINS(findingsOf("HD44780-16x2", "C 01\nW 2159"), "required 2.16 ms" + assumed);
        VERIFY_CONTAINS(findingsOf("HD44780-16x2", "C 02\nW 2159"), "required 2.16 ms\n");
        VERIFY_CONTAINS(findingsOf("HD44780-16x2", "C 06\nW 52"), "required 52.579 µs\n");
        VERIFY_CONTAINS(findingsOf("NHD-0220CW", "C 06\nW 36"), "required 37 µs" + assumed);
        VERIFY_CONTAINS(findingsOf("NHD-0220CW", "C 01\nW 36"), "required 1.52 ms" + assumed);
        VERIFY_CONTAINS(findingsOf("NHD-0216KZW", "C 01\nW 2000"), "required 6.2 ms; the sources differ");
        const auto early = [](int state) { return QByteArray::number(state * 0.002); };
        VERIFY_CONTAINS(outcomeOf(replayed(saleaeHeader + tableRowsOf(mStates, early))),
                        "required 15 ms; counted from the start of the recording");
    }

    void aPictureThatDependsOnAQuirkSaysSo()
    {
        const auto findingsOf = [](const QString &module, const QString &script) {
            const QByteArray listing = toListing(steps("w600000 38 06 0C " + script)).toUtf8();
            return must(replayed(listing, {}, hardwareOf(module, Bus::M6800x8))).emulator.findings().toText();
        };
        VERIFY_CONTAINS(findingsOf("NHD-0216KZW", "'One 01 'Two 01 02 'Three"), "--quirk clear-goes-home");
        VERIFY_CONTAINS(findingsOf("NHD-0216KZW", "A7 'Z 1C"), "--quirk short-lines");
        VERIFY_CONTAINS(findingsOf("NHD-0220CW", "40 d1F 80 d08"), "--quirk blank-alias-codes");
        QCOMPARE(findingsOf("NHD-0216KZW", "'One 18 01 02 'Two"), "");
        QCOMPARE(findingsOf("HD44780-16x2", "'One 18 01 'Two"), "");
    }
};

QTEST_GUILESS_MAIN(TestCaptures)
#include "test_captures.moc"

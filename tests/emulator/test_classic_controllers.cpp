#include "tests/support/helpers.h"

using namespace dotcell;

class TestClassicControllers : public QObject
{
    Q_OBJECT

    const Hardware mWs0010 = hardwareOf("NHD-0216KZW");
    const Hardware mFourBit = hardwareOf("NHD-0216KZW", Bus::M6800x4);
    const Hardware mHd44780 = hardwareOf("HD44780-16x2", Bus::M6800x8);
    const QString mStart = "38 08 01 06 02 0C "; // As the module datasheets print it.

    QString shown(const Hardware &hardware, const QString &script, const EmulatorOptions &options = {}) const
    {
        return codesOf(played(hardware, mStart + script, options).frame());
    }

    static EmulatorOptions quirk(Quirk which) { return EmulatorOptions().with(which); }

    static int readByte(Emulator &emulator, bool isData)
    {
        const uint8_t byte = emulator.controller().peek(emulator.now(), isData);
        emulator.controller().completeRead(emulator.now(), isData, byte);
        must(emulator.play(steps("w1000")));
        return byte;
    }

private Q_SLOTS:
    void theDatasheetsStartUpsGiveAClearLitPanel()
    {
        for (const char *module : {"NHD-0216KZW", "NHD-0220DZW", "NHD-0420DZW"}) {
            for (const Bus bus : {Bus::M6800x8, Bus::M6800x4, Bus::I8080x8, Bus::I8080x4, Bus::Spi}) {
                Emulator emulator =
                    played(hardwareOf(module, bus), isFourBit(bus) ? "n2 28 08 01 06 02 0C" : mStart);
                emulator.finish();
                const ControllerState &state = emulator.controller().state();
                QVERIFY(state.displayOn && !state.cursorOn && !state.blinkOn && state.countsUp &&
                        !state.shiftsOnWrite);
                QVERIFY(state.lines == 2 && state.address == 0 && state.takesNibbles == isFourBit(bus) &&
                        state.font == Font::Ws0010Ft00);
                QVERIFY(!dotsOf(emulator.frame()).contains('#'));
                QCOMPARE(emulator.findings().toText(), "");
            }
        }
    }

    void entryModes()
    {
        QCOMPARE(shown(mWs0010, "04 83 'abc"), " cba|");
        QCOMPARE(shown(mWs0010, "07 85 'abc"), "  abc|");
        QCOMPARE(shown(mWs0010, "05 85 'abc"), "      cba|");
        QCOMPARE(codesOf(played(mWs0010, "38 0C 81 'ab").frame()), "ba|");
        QCOMPARE(codesOf(played(mWs0010, "38 0C 81 'ab", quirk(Quirk::CountsUpAtStart)).frame()), " ab|");
    }

    void shiftsMoveBothLinesRoundTheirRing()
    {
        QCOMPARE(shown(mWs0010, "'ab 10 'X 14 'Y"), "aX Y|");
        QCOMPARE(shown(mWs0010, "'ab BF 'yz 1C"), "yab| z");
        QCOMPARE(shown(mWs0010, "'ab 18 'c 02"), "abc|");
        QCOMPARE(shown(mWs0010, "A7 'yz 1C", quirk(Quirk::ShortLines)), "y| z");
        QCOMPARE(shown(mHd44780, "A7 'yz 1C"), "y| z");
        QCOMPARE(shown(mHd44780, "E7 'yz"), "z|");
        QCOMPARE(shown(mHd44780, "E7 'yz", quirk(Quirk::CountsThroughGaps)), "|");
    }

    void fourRowsAreTwoFoldedLines()
    {
        const Hardware hardware = hardwareOf("NHD-0420DZW");
        QCOMPARE(shown(hardware, "93 'ab D4 'c"), QString(19, ' ') + "a||b|c");
        QCOMPARE(shown(hardware, "94 'b A8 'h 18"), QString(19, ' ') + "b||" + QString(19, ' ') + "h|");
        QCOMPARE(shown(hardware, "'a C0 'b 94 'c D4 'd", quirk(Quirk::SwappedLines)), "b|a|d|c");
    }

    void clearAndTheAddress()
    {
        QCOMPARE(shown(mWs0010, "'ab 01 'c"), "  c|");
        QCOMPARE(shown(mWs0010, "'ab 18 01 'c", quirk(Quirk::ClearGoesHome)), "c|");
        QCOMPARE(shown(mHd44780, "'ab 18 04 01 'cd"), "cd|");
    }

    void cgramHasEightGlyphsAndTheirAliases()
    {
        const Frame frame = played(mWs0010, mStart + "48 d00 d0A dFF d1F d0E d04 d00 d00 80 d01 d09").frame();
        QCOMPARE(frame.at(0, 0).dots.toHex(), "000A1F1F0E040000");
        QCOMPARE(frame.at(0, 1).dots.toHex(), "000A1F1F0E040000");
    }

    void cursorAndBlink()
    {
        const auto cell = [this](const Hardware &hardware, const QString &mode, int millis,
                                 const EmulatorOptions &options = {}) {
            Emulator emulator = played(hardware, mStart + "'A 80 " + mode, options);
            return emulator.controller()
                .frame(emulator.controller().state().litSince + micros(1000) * millis)
                .at(0, 0)
                .shown.toHex();
        };
        QCOMPARE(cell(mHd44780, "0E", 500), "0E1111111F11111F");
        QCOMPARE(cell(mHd44780, "0D", 409), "0E1111111F111100");
        QCOMPARE(cell(mHd44780, "0D", 410), "1F1F1F1F1F1F1F1F");
        QCOMPARE(cell(mWs0010, "0D", 410), "0000000000000000");
        QCOMPARE(cell(mWs0010, "0D", 410, quirk(Quirk::BlinkShowsBlock)), "1F1F1F1F1F1F1F1F");
        QCOMPARE(cell(mWs0010, "08", 0), "0000000000000000");
    }

    void statusAndRamReads()
    {
        Emulator emulator = played(mWs0010, mStart + "'abc");
        must(emulator.play(steps("81", 599)));
        QCOMPARE(readByte(emulator, false), 0x81);
        QCOMPARE(readByte(emulator, false), 0x01);
        QCOMPARE(readByte(emulator, true), int{'b'});
        QCOMPARE(readByte(emulator, true), int{'c'});
        QCOMPARE(emulator.findings().toText(), "");
        must(emulator.play(steps("80 'x")));
        QVERIFY(readByte(emulator, true) != 'b');
        QVERIFY(emulator.findings().find(Rule::StaleRead));
    }

    void theFontChangesLive()
    {
        Emulator emulator = played(mWs0010, mStart + "dA8 3A");
        emulator.finish();
        QCOMPARE(textOf(emulator.frame()), "П|");
        QVERIFY(emulator.findings().find(Rule::LiveFunctionSet));
        QCOMPARE(textOf(played(mWs0010, mStart + "dA8 3A", quirk(Quirk::FunctionSetOnlyWhenOff)).frame()),
                 "ｨ|");

        QVERIFY(played(mFourBit, "n2 29").findings().find(Rule::WesternFont));
        QVERIFY(textOf(played(mFourBit, "n2 29 28 06 0C 'a", quirk(Quirk::WesternFontGarbles)).frame()) !=
                "a|");
    }

    void modeAndPower()
    {
        const Emulator graphic = played(mWs0010, mStart + "'a 1F 80 'b 17");
        QVERIFY(graphic.findings().find(Rule::GraphicMode));
        QCOMPARE(codesOf(graphic.frame()), "a|");
        QVERIFY(played(mWs0010, mStart + "13").frame().brightness < 1);
        QVERIFY(played(mWs0010, mStart, quirk(Quirk::PowerOffAtStart)).frame().brightness < 1);
        for (const char *undefined : {"11", "1E", "03", "00"})
            QVERIFY2(played(mWs0010, undefined).findings().find(Rule::Undefined), undefined);
        QCOMPARE(shown(mHd44780, "'ab 1B"), "b|");
    }

    // Each wake-up from cold, from between bytes and from mid-byte, as worked out from the datasheet.
    void nibbleSequences_data()
    {
        QTest::addColumn<QString>("nibbles");
        QTest::addColumn<bool>("staysFourBit");
        QTest::addColumn<QString>("outcomes");
        QTest::newRow("resync") << "n0 n0 n0 n0 n0 n2 n2 n8" << false << "+++";
        QTest::newRow("resync, stuck in 4 bits") << "n0 n0 n0 n0 n0 n2 n2 n8" << true << "+++";
        QTest::newRow("module datasheet") << "n2 n2 n8" << false << "+-+";
        QTest::newRow("HD44780") << "n3 n3 n3 n2 n2 n8" << false << "+++";
        QTest::newRow("HD44780, stuck in 4 bits") << "n3 n3 n3 n2 n2 n8" << true << "++-";
        QTest::newRow("no lone nibble") << "n2 n8" << false << "-+-";
    }

    void nibbleSequences()
    {
        QFETCH(QString, nibbles);
        QFETCH(bool, staysFourBit);
        QFETCH(QString, outcomes);
        QString found;
        for (const QString before : {"", "n2 28 ", "n2 28 n8 "}) {
            const Emulator emulator = played(mFourBit, before + nibbles + " 01 02 06 0C 'ok",
                                             staysFourBit ? quirk(Quirk::StaysFourBit) : EmulatorOptions());
            found += textOf(emulator.frame()) == "ok|" ? '+' : '-';
        }
        QCOMPARE(found, outcomes);
    }

    void aResyncForgivesAnyHalfByte()
    {
        for (int nibble = 0; nibble < 16; ++nibble) {
            Emulator ws0010 = played(mFourBit, "n2 28 0C n" + hex(nibble, 1) +
                                                   " n0 n0 n0 n0 n0 n2 28 08 28 17 01 02 06 0C 'ok");
            Emulator hd44780 = played(hardwareOf("HD44780-16x2"),
                                      "n2 28 0C n" + hex(nibble, 1) + " n3 n3 n3 n2 28 08 01 06 0C 'ok");
            for (Emulator *emulator : {&ws0010, &hd44780}) {
                emulator->finish();
                QCOMPARE(textOf(emulator->frame()), "ok|");
                QCOMPARE(emulator->findings().toText(), "");
            }
        }
        QVERIFY(played(mFourBit, "n2 28 00 00 80").findings().find(Rule::Undefined));
        QVERIFY(
            played(mFourBit, "n2 28 d00 d00 d00", quirk(Quirk::DataZerosResync)).controller().isMidByte());
    }

    void anHd44780TakesAGapAddressAsTheNextLine()
    {
        const Emulator emulator = played(mHd44780, mStart + "A8 'x");
        QCOMPARE(codesOf(emulator.frame()), "|x");
        QVERIFY(emulator.findings().find(Rule::GapAddress));
    }

    void theEndSaysWhyAPanelLooksWrong()
    {
        Emulator emulator = played(mFourBit, "n2 20 n0");
        emulator.finish();
        for (const Rule rule : {Rule::EndsMidByte, Rule::EndsDark, Rule::EndsInOtherLineMode})
            QVERIFY(emulator.findings().find(rule));
    }
};

QTEST_GUILESS_MAIN(TestClassicControllers)
#include "test_classic_controllers.moc"

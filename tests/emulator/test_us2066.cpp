#include "core/emulator/us2066.h"
#include "tests/support/helpers.h"

using namespace dotcell;

class TestUs2066 : public QObject
{
    Q_OBJECT

    const Hardware mTwoRows = hardwareOf("NHD-0220CW");
    const Hardware mFourRows = hardwareOf("NHD-0420CW");
    const QString mLetterA = "0E1111111F111100";

    /// The datasheets' example, which is the same for both but for the segment wiring.
    static QString datasheetStart(const QString &wiring)
    {
        return "2A 71 d00 28 08 2A 79 D5 70 78 08 06 72 d00 2A 79 DA " + wiring +
               " DC 00 81 7F D9 F1 DB 40 78 28 01 80 0C ";
    }

    static const Us2066Registers &registersOf(const Emulator &emulator)
    {
        return static_cast<const Us2066 &>(emulator.controller()).registers();
    }
    Frame twoRows(const QString &script, const EmulatorOptions &options = {}) const
    {
        return played(mTwoRows, "0C " + script, options).frame();
    }
    Frame fourRows(const QString &script) const
    {
        return played(mFourRows, "0C 'a A0 'b C0 'c E0 'd " + script).frame();
    }

private Q_SLOTS:
    void theDatasheetsStartUpsGiveTheStateTheyDescribe()
    {
        for (const auto &[module, wiring] : {std::pair("NHD-0220CW", 0x10), {"NHD-0216MW", 0x00}}) {
            Emulator emulator = played(must(resolveHardware({.module = module, .supply = Supply::Low})),
                                       datasheetStart(hex(wiring)) + "'ok");
            emulator.finish();
            const Us2066Registers &set = registersOf(emulator);
            QCOMPARE((QList{set.regulator, set.clock, set.segmentWiring, set.vslAndGpio, set.contrast,
                            set.phases, set.vcomh, set.cgramSize}),
                     (QList{0x00, 0x70, wiring, 0x00, 0x7F, 0xF1, 0x40, 0}));
            QVERIFY(!set.extendedSet && !set.oledSet && !set.flipsRows && !set.flipsColumns);
            QCOMPARE(textOf(emulator.frame()), "ok|");
            QCOMPARE(emulator.findings().toText(), "");
        }
    }

    void theExampleProgramFillsBothRowsWithSolidBlocks()
    {
        const QString blocks = QString("d1F ").repeated(20);
        const QString dots =
            dotsOf(played(mTwoRows, datasheetStart("10") + "01 02 " + blocks + "C0 " + blocks).frame());
        QCOMPARE(dots.count('#'), 2 * 20 * 40);
    }

    void wrongSegmentWiringIsReported()
    {
        const Emulator emulator = played(hardwareOf("NHD-0216MW"), datasheetStart("10") + "'a");
        VERIFY_CONTAINS(emulator.findings().toText(), "it is 0x10, and the NHD-0216MW needs 0x00");
        QVERIFY(emulator.findings().hasViolation());
    }

    void threeFlagsSelectTheCommandSet()
    {
        QVERIFY(registersOf(played(mTwoRows, "2A 79 28")).oledSet);
        QVERIFY(registersOf(played(mTwoRows, "29 2A")).specialSet);
        QVERIFY(!registersOf(played(mTwoRows, "2B 28 2A 28")).reverse);
        QCOMPARE(codesOf(twoRows("2A 71 d5C 72 d00 28 'a")), "a|");
        for (const char *undefined : {"29 18", "29 40", "2A 02", "2A 40", "2A 79 01", "2A 79 d41", "00 80"})
            QVERIFY2(played(mTwoRows, undefined).findings().find(Rule::Undefined), undefined);
        QVERIFY(played(mTwoRows, "2A 72 28").findings().find(Rule::MissingParameter));
        QVERIFY(played(mTwoRows, "2A 72 d0C").findings().find(Rule::BadParameter));
        QVERIFY(played(mTwoRows, "2A 71 d00").findings().find(Rule::RegulatorOff));
        QVERIFY(played(mTwoRows, "0C 2A 72 d04").findings().find(Rule::LiveRomChange));
    }

    void oneToFourLines()
    {
        const QString end = QString(19, ' ') + 'y';
        QCOMPARE(codesOf(played(mFourRows, "0C 93 'yz F3 'yw").frame()), 'w' + end.mid(1) + "|z||" + end);
        QCOMPARE(codesOf(played(mFourRows, "20 0C D3 'yz").frame()), "z||" + end + '|');
        QCOMPARE(codesOf(twoRows("A7 'yz")), "|z");
        QCOMPARE(codesOf(twoRows("A7 'yz", EmulatorOptions().with(Quirk::CountsThroughGaps))), "|");
        QCOMPARE(codesOf(twoRows("20 CF 'yz")), "z|");
        QCOMPARE(codesOf(twoRows("2A 09 28 A0 'b")), "|b");
        QVERIFY(played(mTwoRows, "A8 'x").findings().find(Rule::GapAddress));
    }

    void doubleHeight()
    {
        QCOMPARE(codesOf(fourRows("2A 10 2C")), "a|b|c|c");
        QCOMPARE(codesOf(fourRows("2A 14 2C")), "a|b|b|c");
        QCOMPARE(codesOf(fourRows("2A 18 2C")), "a|a|b|b");
        QCOMPARE(codesOf(fourRows("2A 1C 2C")), "a|a|b|c");
        const Frame tall = twoRows("'A 2C");
        QCOMPARE(tall.at(0, 0).dots.toHex() + tall.at(1, 0).dots.toHex(), "0E0E1111111111111F1F111111110000");
        QVERIFY(played(mTwoRows, "2A 10 2C").findings().find(Rule::HeightFormat));
    }

    void shiftsAndScrolls()
    {
        QCOMPARE(codesOf(fourRows("1C")), " a| b| c| d");
        QCOMPARE(codesOf(fourRows("28 2A 1D 29 2A 15 28 1C")), " a|b| c|d");
        QCOMPARE(codesOf(twoRows("1C 01 'a")), " a|");
        QCOMPARE(codesOf(twoRows("1C 01 'a", EmulatorOptions().with(Quirk::ClearGoesHome))), "a|");

        const Frame scrolled = twoRows("'A 94 'A C0 'A 28 2A 1C 29 2A 11 82 82 28");
        QCOMPARE(scrolled.at(0, 0).dots.toHex(), "180404041C040400");
        QCOMPARE(scrolled.at(0, 19).dots.toHex(), "0102020203020200");
        QCOMPARE(scrolled.at(1, 0).dots.toHex(), mLetterA);
        QCOMPARE(registersOf(played(mTwoRows, "2A BF")).scrollDots, 48);
    }

    void reverseAndScanDirection()
    {
        QCOMPARE(twoRows("'A 2B 28").at(0, 0).dots.toHex(), "110E0E0E000E0E1F");
        QCOMPARE(twoRows("'L 2A 07 28").at(0, 19).dots.toHex(), "0101010101011F00");
        QCOMPARE(twoRows("'L 2A 04 28").at(1, 0).dots.toHex(), "001F101010101010");
        QCOMPARE(twoRows("'L 2A 05 28").at(1, 19).dots.toHex(), "001F010101010101");
    }

    void romAndCgramSize()
    {
        QCOMPARE(textOf(twoRows("2A 72 d08 28 dB1")), "ｱ|");
        const auto cgramCodes = [this](const QString &parameter) {
            const Frame frame = twoRows("2A 72 d" + parameter + " 28 d00 d05 d06 d08 d10");
            return std::count_if(frame.cells.begin(), frame.cells.end(),
                                 [](const Frame::Cell &cell) { return cell.isCgram; });
        };
        QCOMPARE((QList{cgramCodes("00"), cgramCodes("01"), cgramCodes("02"), cgramCodes("03")}),
                 (QList<ptrdiff_t>{4, 3, 2, 0}));
        QVERIFY(!twoRows("40 d1F 80 d08").at(0, 0).dots.isBlank());
        QVERIFY(
            twoRows("40 d1F 80 d08", EmulatorOptions().with(Quirk::BlankAliasCodes)).at(0, 0).dots.isBlank());
    }

    void cgramBlinkAndCursors()
    {
        QCOMPARE(twoRows("40 d9F d5F d1F 80 d00 2E 28 w400000").at(0, 0).shown.toHex(), "000F1F0000000000");
        QCOMPARE(twoRows("40 d9F d5F d1F 80 d00 w400000").at(0, 0).shown.toHex(), "1F1F1F0000000000");
        QCOMPARE(twoRows("'A 80 0D w400000").at(0, 0).shown.toHex(), "1F1F1F1F1F1F1F1F");
        QCOMPARE(twoRows("'A 80 2A 0A 28").at(0, 0).shown.toHex(), "110E0E0E000E0E1F");
        QCOMPARE(twoRows("'A 80 2A 0A 28", EmulatorOptions().with(Quirk::NoInvertingCursor))
                     .at(0, 0)
                     .shown.toHex(),
                 mLetterA);
    }

    void theSixDotFontAddsABlankColumn()
    {
        const Frame frame = twoRows("'A 2A 0C 28");
        QCOMPARE(frame.at(0, 0).dots.toHex(), "070808080F080800");
        QCOMPARE(frame.at(0, 1).dots.toHex(), "0010101010101000");
    }

    // With D9=F1 two lines scan at 218 Hz, so 16 steps of 8 frames take 0.59 s.
    void contrastAndFade()
    {
        QCOMPARE(twoRows("2A 79 81 3F 78 28").brightness, 0.5);
        QCOMPARE(twoRows("2A 79 D9 F1 23 20 w300000").brightness, 0.5);
        QCOMPARE(twoRows("2A 79 D9 F1 23 20 w1180000").brightness, 0.0);
        QCOMPARE(twoRows("2A 79 D9 F1 23 30 w1180000").brightness, 1.0);
    }

    void statusAlternatesWithThePartIdAndRamReadsStartWithADummy()
    {
        const auto read = [this](const QString &script, bool isData, const EmulatorOptions &options = {}) {
            Emulator emulator = played(mTwoRows, script, options);
            QByteArray bytes;
            for (int i = 0; i < 3; ++i) {
                const Nanos time = emulator.now() + micros(100) * i;
                bytes += static_cast<char>(emulator.controller().peek(time, isData));
                emulator.controller().completeRead(time, isData, static_cast<uint8_t>(bytes.back()));
            }
            return bytes;
        };
        QCOMPARE(read("85", false).toHex(), "052105");
        QCOMPARE(read("'abc 80", true).mid(1), "ab");
        QCOMPARE(read("'abc 80", true, EmulatorOptions().with(Quirk::NoSpiDummy)), "abc");
    }

    void resetRestoresRegistersAndNibbleOrder()
    {
        const Emulator emulator = played(hardwareOf("NHD-0220CW", Bus::M6800x4), "2B 79 81 01 n3 r 0C 'ok");
        QCOMPARE(textOf(emulator.frame()), "ok|");
        QCOMPARE(registersOf(emulator).contrast, 0x7F);
        QVERIFY(textOf(twoRows("01 'ok", EmulatorOptions().with(Quirk::DirtyPowerOn))) != "ok|");
    }

    void i2cAtFiveVoltsIsDoubtful()
    {
        const Hardware hardware =
            must(resolveHardware({.module = "NHD-0220CW", .bus = Bus::I2c, .supply = Supply::Five}));
        QVERIFY(played(hardware, "").findings().find(Rule::I2cAtFiveVolts));
        QVERIFY(played(hardware, "", EmulatorOptions().with(Quirk::I2cAtFiveVolts)).findings().all().empty());
    }
};

QTEST_GUILESS_MAIN(TestUs2066)
#include "test_us2066.moc"

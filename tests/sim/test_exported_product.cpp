#include "app/sim/blank_panel.h"
#include "core/play/scenario.h"
#include "core/preview/preview.h"
#include "tests/support/arduino_sketch.h"
#include "tests/support/tools.h"

using namespace dotcell;

namespace {

void runFor(AvrBoard &board, int millis)
{
    must(board.runUntil(board.now() + micros(1000) * millis));
}

QString textOn(AvrBoard &board)
{
    return textOf(board.panel().emulator().frame());
}

/// Makes an event with the design's encoder or buttons.
void perform(AvrBoard &board, const Controls &controls, const QString &event)
{
    Contacts &hand = board.contacts();
    if (event == "cw" || event == "ccw")
        hand.turn(controls.encoder->pinA, controls.encoder->pinB, 4, event == "cw" ? 1 : -1, micros(70'000));
    for (const Button &button : controls.buttons) {
        if (button.event == event)
            hand.press(button.pin, micros(30'000));
        else if (button.longEvent == event)
            hand.press(button.pin, micros(700'000));
    }
    must(board.finishGestures());
}

/// Reads the I2C lines, and keeps the last byte that was written to one address.
struct I2cListener
{
    void hear(SignalMask levels)
    {
        const auto isHigh = [](SignalMask all, Signal line) { return (all & maskOf(line)) != 0; };
        const bool data = isHigh(levels, Signal::Sda);
        if (isHigh(levels, Signal::Scl) && !isHigh(before, Signal::Scl)) {
            bits = (bits << 1 | data) & 0xFF;
            if (++clocks == 8)
                isCalled = bits == address << 1;
            else if (clocks % 9 == 8 && isCalled)
                lastByte = bits;
        } else if (isHigh(levels, Signal::Scl) && data != isHigh(before, Signal::Sda)) {
            clocks = 0;
        }
        before = levels;
    }

    int address = 0;
    int lastByte = 0;
    int bits = 0;
    int clocks = 0;
    bool isCalled = false;
    SignalMask before = 0;
};

Design greeting(const QString &module, Bus bus, const QString &pins = {})
{
    Design design =
        screenOf(module, "{'type':'text','text':'ŋ Z'},{'type':'number','column':5,'width':1,'variable':'v'}",
                 "'variables':{'v':{'max':9,'sample':7}}");
    design.hardware.bus = bus;
    design.hardware.pins = pins;
    return design;
}

} // namespace

/// Exports as whole products, and beside other people's code, in simavr.
class TestExportedProduct : public QObject
{
    Q_OBJECT

    const EmulatorOptions mStrict{.earlyWrites = EarlyWrites::DropLikeSlowest};
    const EmulatorOptions mSlowPanel{.earlyWrites = EarlyWrites::DropIfBusy, .busyTime = micros(600)};

private Q_SLOTS:
    void initTestCase() { REQUIRE_TOOLS(arduinoFolder, "make"); }

    void theEspressoSketchEndsAsItsScenariosAndKeepsItsSettings()
    {
        const Design design = must(loadDesign(":/examples/espresso-machine.dotcell"));
        const Compiler compiler = compilerOf(design);
        const Controls &controls = compiler.hardware().controls;
        const ExportFolder folder(compiler, {"arduino"});
        const QString program = buildSketch(folder, "sketch.ino");
        std::unique_ptr<AvrBoard> board;
        for (const char *name : {"half a degree at a time", "Fahrenheit"}) {
            board = must(AvrBoard::create(program, compiler.hardware(), mStrict));
            runFor(*board, 100);
            for (const ScenarioStep &step : design.scenarios[name]) {
                if (const auto *keys = std::get_if<EventsStep>(&step)) {
                    for (const QString &event : keys->events)
                        perform(*board, controls, event);
                } else if (const auto &rows = std::get<ExpectStep>(step).rows) {
                    runFor(*board, 50);
                    QCOMPARE(textOn(*board), rows->join('|'));
                }
            }
            QCOMPARE(board->panel().emulator().findings().toText(), "");
        }
        const QString end = textOn(*board);
        runFor(*board, 2100);
        board->reset();
        runFor(*board, 100);
        VERIFY_CONTAINS(textOn(*board), "Heating to");
        perform(*board, controls, "ok");
        runFor(*board, 50);
        QCOMPARE(textOn(*board), end);
    }

    // A WS0010 is the slowest panel, and a marquee on every row keeps it busy.
    void noDetentIsLostWhileThePanelIsRedrawn()
    {
        QString elements = "{'type':'number','variable':'v','width':4}";
        for (int row = 2; row <= 4; ++row)
            elements += QString(",{'type':'marquee','row':%1,'width':20,'stepMs':50,'text':"
                                "'The quick brown fox jumps over the lazy dog'}")
                            .arg(row);
        Design design = screenOf("NHD-0420DZW", elements,
                                 "'variables':{'v':{'max':9999,'sample':5000,'keep':true}},"
                                 "'on':{'cw':{'add':{'v':1}},'ccw':{'add':{'v':-1}}}");
        design.hardware.bus = Bus::M6800x4;
        design.hardware.controls.encoder = {"A2", "A3"};
        const Compiler compiler = compilerOf(design);
        const ExportFolder folder(compiler, {.isForUno = true});
        folder.run("make", {});
        const auto board = must(AvrBoard::create(folder.path("demo.elf"), compiler.hardware(), mSlowPanel));
        Contacts &hand = board->contacts();
        hand.wait(micros(700'000));
        hand.turn(16, 17, 4, 150, micros(4400));
        hand.turn(16, 17, 4, -37, micros(9000));
        hand.wait(micros(150'000));
        must(board->finishGestures());
        VERIFY_CONTAINS(textOn(*board), QRegularExpression("^5113\\|"));
    }

    void theFirstCellChangesWithinTwentyMilliseconds()
    {
        Design design = must(loadDesign(testFile("designs/settings.dotcell")));
        design.hardware = {.module = "NHD-0216KZW", .bus = Bus::M6800x4};
        design.hardware.controls.encoder = {"A2", "A3"};
        const Compiler compiler = compilerOf(design);
        const Controls &controls = compiler.hardware().controls;
        const ExportFolder folder(compiler, {.isForUno = true});
        folder.run("make", {});
        const auto board = must(AvrBoard::create(folder.path("demo.elf"), compiler.hardware(), mSlowPanel));
        runFor(*board, 600);
        Contacts &hand = board->contacts();
        Nanos slowest = 0;
        for (int detent = 0; detent < 5; ++detent) {
            const QString before = textOn(*board);
            hand.turn(controls.encoder->pinA, controls.encoder->pinB, 4, 1, micros(8000));
            const Nanos lastEdge = hand.end() - micros(2000);
            while (textOn(*board) == before && board->now() < lastEdge + micros(100'000))
                must(board->runUntil(board->now() + micros(250)));
            slowest = std::max(slowest, board->now() - lastEdge);
            runFor(*board, 40);
        }
        QVERIFY2(slowest < micros(20'000), qPrintable(durationText(slowest)));
    }

    // By dc_input.h, the first three detents of a spin and the first eleven presses of a held key are single
    // steps. Then a spin this quick is worth 10, which the range of the second row allows and the first's
    // not.
    void speedCountsOnlyInTheEditOfAWideNumber()
    {
        Design design =
            screenOf("HD44780-16x2",
                     "{'type':'menu','width':16,'items':[{'label':'A','edit':'a'},{'label':'B','edit':'b'}]}",
                     "'variables':{'a':{'max':30,'sample':0},'b':{'max':999,'sample':0}}");
        design.hardware.controls = {{{"A0", "ok"}, {"A1", "up", {}, true}}, EncoderSettings{"A2", "A3"}};
        const Compiler compiler = compilerOf(design);
        const ExportFolder folder(compiler, {.isForUno = true});
        folder.run("make", {});
        const auto board = must(AvrBoard::create(folder.path("demo.elf"), compiler.hardware(), mStrict));
        Contacts &hand = board->contacts();
        hand.wait(micros(150'000));
        for (int row = 0; row < 2; ++row) {
            hand.press(14);
            hand.turn(16, 17, 4, 8, micros(10'000));
            hand.press(15, micros(550'000));
            hand.press(14);
            hand.turn(16, 17, 4, 1);
        }
        must(board->finishGestures());
        QCOMPARE(textOn(*board).simplified(), "A 11|>B 56");
    }

    void aLateTickDoesNotMakeASlowTurnFast()
    {
        Design design = screenOf("HD44780-16x2", "{'type':'number','variable':'v','edit':true}",
                                 "'variables':{'v':{'max':999,'sample':0}}");
        design.hardware.controls.encoder = {"A2", "A3"};
        const Compiler compiler = compilerOf(design);
        const ExportFolder folder(compiler, {"arduino"});
        const auto board =
            must(AvrBoard::create(buildSketch(folder, testFile("export/firmware/with_slow_loop.ino")),
                                  compiler.hardware(), mStrict));
        board->contacts().wait(micros(200'000));
        board->contacts().turn(16, 17, 4, 9, micros(90'000));
        board->contacts().wait(micros(600'000));
        must(board->finishGestures());
        QCOMPARE(textOn(*board).trimmed(), "9|");
    }

    void aSketchUsesWireAndFindsItsPanelAtRunTime_data()
    {
        QTest::addColumn<bool>("isBackpack");
        QTest::addColumn<QString>("pins");
        QTest::newRow("backpack") << true << "";
        QTest::newRow("backpack on other pins") << true << "sda=2,scl=3";
        QTest::newRow("US2066") << false << "";
    }

    // The sketch shows what Wire says of its sensor: 2 is an address with no acknowledge. The panel comes
    // late.
    void aSketchUsesWireAndFindsItsPanelAtRunTime()
    {
        constexpr int backlightBit = 0x08;
        QFETCH(bool, isBackpack);
        QFETCH(QString, pins);
        const Design design =
            isBackpack ? greeting("HD44780-16x2", Bus::Pcf8574, pins) : greeting("NHD-0220CW", Bus::I2c);
        const Compiler compiler = compilerOf(design);
        const ExportFolder folder(compiler, {"arduino"});
        Hardware actual = compiler.hardware();
        actual.address = isBackpack ? 0x3F : 0x3D;
        QStringList options{QString("-DPANEL_ADDRESS=%1").arg(actual.address)};
        if (isBackpack)
            options << "-DDARKENS";
        const auto board = must(AvrBoard::create(
            buildSketch(folder, testFile("export/firmware/with_sensor.ino"), options), actual, mStrict));
        I2cListener listener{actual.address};
        board->panel().setObserver([&listener](Nanos, SignalMask levels) { listener.hear(levels); });
        board->panel().powerOff();
        runFor(*board, 50);
        board->panel().powerOn(board->now());
        runFor(*board, 390);
        QCOMPARE(textOn(*board), "ŋ Z 2|");
        const int whileLit = listener.lastByte;
        runFor(*board, 30);
        QCOMPARE(board->panel().emulator().findings().toText(), "");
        if (isBackpack)
            QVERIFY((whileLit & backlightBit) != 0 && (listener.lastByte & backlightBit) == 0);
    }

    void aSketchCanUseTheSpiUnit()
    {
        const Design design = greeting("NHD-0220CW", Bus::Spi, "scl=13,sdi=11,sdo=none,cs=10");
        const Compiler compiler = compilerOf(design);
        const ExportFolder folder(compiler, {.target = "arduino", .usesHardwareBus = true});
        const QString program = buildSketch(folder, "sketch.ino");
        const auto board = must(AvrBoard::create(program, compiler.hardware(), mStrict));
        runFor(*board, 100);
        QCOMPARE(textOn(*board), "ŋ Z 7|");
        QCOMPARE(board->panel().emulator().findings().toText(), "");

        const auto miswired = must(AvrBoard::create(program, hardwareOf("NHD-0220CW"), {}));
        runFor(*miswired, 50);
        VERIFY_CONTAINS(whyBlank(*miswired), "--pins scl=D13,sdi=D11");
    }

    void theAdapterStartsEitherPanelAndAgainAfterAPowerCut_data()
    {
        QTest::addColumn<QString>("module");
        QTest::addColumn<bool>("isLibrary");
        QTest::addColumn<int>("millis");
        QTest::newRow("HD44780, LiquidCrystal") << "HD44780-16x2" << true << 180;
        QTest::newRow("WS0010, LiquidCrystal") << "NHD-0216KZW" << true << 600;
        QTest::newRow("HD44780, another class") << "HD44780-16x2" << false << 250;
        QTest::newRow("WS0010, another class") << "NHD-0216KZW" << false << 670;
    }

    // Only the library can be made to send a lone nibble, and so to keep every rule.
    void theAdapterStartsEitherPanelAndAgainAfterAPowerCut()
    {
        QFETCH(QString, module);
        QFETCH(bool, isLibrary);
        QFETCH(int, millis);
        const Design design = greeting(module, Bus::M6800x4, "rw=none");
        const Compiler compiler = compilerOf(design);
        const ExportFolder folder(compiler, {"arduino"});
        const QString sketch = isLibrary ? "with_liquid_crystal.ino" : "with_lcd_class.ino";
        const QString program =
            buildSketch(folder, testFile("export/firmware/" + sketch), {"-O2", "-fno-lto", "-DPAUSES"});
        const auto board = must(AvrBoard::create(program, compiler.hardware(), mStrict));
        runFor(*board, millis);
        QCOMPARE(textOn(*board), "ŋ Z 7|");
        board->panel().powerOn(board->now());
        board->contacts().setBounce(0);
        board->contacts().press(19, micros(5000));
        runFor(*board, millis + 10);
        QCOMPARE(textOn(*board), "ŋ Z 7|");
        if (isLibrary)
            QCOMPARE(board->panel().emulator().findings().toText(), "");
    }

    void somebodysOwnSketchShowsOrIsToldWhyNot()
    {
        const Design design = greeting("HD44780-16x2", Bus::Pcf8574);
        const ExportFolder folder(compilerOf(design), {"arrays"});
        const QString program = buildSketch(folder, testFile("export/firmware/kiln.ino"));
        const auto outcomeOn = [&program](const Hardware &hardware) {
            const auto board = must(AvrBoard::create(program, hardware, {}));
            runFor(*board, 160);
            return textOn(*board) + whyBlank(*board);
        };
        Hardware hardware = hardwareOf("HD44780-16x2", Bus::Pcf8574);
        QCOMPARE(outcomeOn(hardware), "Kiln ready|");
        hardware.address = 0x3F;
        VERIFY_CONTAINS(outcomeOn(hardware), "calls I2C address 0x27, but the panel is at 0x3F");
        VERIFY_CONTAINS(outcomeOn(hardwareOf("HD44780-16x2")), "--bus pcf8574");
        VERIFY_CONTAINS(outcomeOn(hardwareOf("HD44780-16x2", Bus::Pcf8574, "sda=2,scl=3")), "sda=A4,scl=A5");
    }
};

QTEST_GUILESS_MAIN(TestExportedProduct)
#include "test_exported_product.moc"

#include "app/sim/avr_board.h"
#include "core/design/design_file.h"
#include "core/preview/preview.h"
#include "core/support/files.h"
#include "tests/support/scripted_board.h"
#include "tests/support/tools.h"

using namespace dotcell;

/// Exports built by avr-gcc, at the pins.
class TestExportedFirmware : public QObject
{
    Q_OBJECT

    const QString mArduino = "/usr/share/arduino/hardware/arduino/avr";
    const QStringList mArduinoFlags{"-mmcu=atmega328p",
                                    "-DF_CPU=16000000L",
                                    "-DARDUINO=10819",
                                    "-DARDUINO_ARCH_AVR",
                                    "-DDECIMAL_DIG=__DECIMAL_DIG__",
                                    "-Os",
                                    "-flto",
                                    "-ffunction-sections",
                                    "-I",
                                    mArduino + "/cores/arduino",
                                    "-I",
                                    mArduino + "/variants/standard"};

    static Design greeting(const Hardware &hardware)
    {
        Design design = screenOf(hardware.module.name,
                                 "{'type':'text','text':'ŋЖ€ Z'},{'type':'number','column':6,'variable':'v'}",
                                 "'variables':{'v':{'sample':42}}");
        design.hardware.bus = hardware.bus;
        return design;
    }

    static void verifyShows(const QString &program, const Compiler &compiler, const Hardware &wiring)
    {
        const auto board =
            must(AvrBoard::create(program, wiring, {.earlyWrites = EarlyWrites::DropLikeSlowest}));
        Emulator &emulator = board->panel().emulator();
        const QString expected = dotsOf(previewOf(compiler, {}));
        while (board->now() < micros(3'000'000) && dotsOf(emulator.frame()) != expected)
            must(board->runUntil(board->now() + micros(20'000)));
        must(board->runUntil(board->now() + micros(20'000)));
        QVERIFY2(
            dotsOf(emulator.frame()) == expected,
            qPrintable(titleOf(wiring) + ": " + textOf(emulator.frame()) + emulator.findings().toText()));
        QCOMPARE(emulator.findings().toText(), "");
    }

    /// As the Arduino tools do: every source of the folder, and the core.
    QString buildSketch(const ExportFolder &folder, const QString &sketch, const QStringList &defines) const
    {
        const QString core = mArduino + "/cores/arduino/";
        const QStringList warnings{"-Wall", "-Wextra", "-c"};
        folder.run("avr-gcc",
                   mArduinoFlags + QStringList{"-w", "-c", core + "wiring.c", core + "wiring_digital.c",
                                               core + "hooks.c", core + "main.cpp"});
        folder.run("avr-gcc", mArduinoFlags + defines + warnings + QStringList{"-std=gnu11"} +
                                  QDir(folder.path()).entryList({"*.c"}));
        folder.run("avr-g++",
                   mArduinoFlags + warnings +
                       QStringList{"-std=gnu++11", "-I.", "-include", "Arduino.h", "-xc++", sketch} +
                       QDir(folder.path()).entryList({"*.cpp"}));
        folder.run("avr-gcc", mArduinoFlags + QStringList{"-Wl,--gc-sections", "-o", "sketch.elf"} +
                                  QDir(folder.path()).entryList({"*.o"}));
        return folder.path("sketch.elf");
    }

private Q_SLOTS:
    void everyBusFollowsAScript_data()
    {
        QTest::addColumn<QString>("module");
        QTest::addColumn<int>("bus");
        for (const char *module : {"NHD-0420DZW", "NHD-0220CW", "HD44780-20x4"}) {
            for (const Bus bus : hardwareOf(module).module.buses)
                QTest::addRow("%s %s", module, qPrintable(nameOf(bus))) << module << static_cast<int>(bus);
        }
    }

    void everyBusFollowsAScript()
    {
        QFETCH(QString, module);
        QFETCH(int, bus);
        const Hardware hardware = hardwareOf(module, static_cast<Bus>(bus));
        RandomDesigns random(bus);
        const Design design =
            module == "NHD-0220CW" && bus % 2 == 0 ? everyElement() : soundDesign(random, hardware);
        const Compiler compiler(design, hardware);
        const ExportFolder folder(compiler, {.isForUno = true});
        ScriptedBoard board(folder.buildForUno(), hardware, {.earlyWrites = EarlyWrites::DropLikeSlowest});
        Expectation expected(compiler);
        std::vector<Stimulus> script = randomScript(random, design, 60);
        board.perform(script.front());
        script.front() = {'s', 0};
        for (const Stimulus &action : script) {
            expected.follow(action, board.perform(action));
            QCOMPARE(expected.differenceFrom(board.emulator()), "");
        }
        QCOMPARE(findingsBesideRepaints(board.emulator()), "");
    }

    void theDemoStartsOnTheFirstScreen()
    {
        std::vector<Design> designs{must(loadDesign(":/examples/settings-menu.dotcell")),
                                    screenOf("NHD-0216MW", "{'type':'text','text':'Größe Ж'}"),
                                    screenOf("HD44780-16x1", "{'type':'text','text':'Both halves: Ж'}")};
        designs[1].hardware.pins = "res=none,cs=none,scl=A3,sdi=9";
        for (const Design &design : designs) {
            const Compiler compiler = compilerOf(design);
            const ExportFolder folder(compiler, {.isForUno = true});
            folder.run("make", {});
            verifyShows(folder.path("demo.elf"), compiler, compiler.hardware());
        }
    }

    void aGroundedReadLineDoesNoHarm()
    {
        for (const Hardware &hardware :
             {hardwareOf("HD44780-16x2", Bus::M6800x4), hardwareOf("NHD-0216KZW", Bus::M6800x8),
              hardwareOf("NHD-0216KZW", Bus::M6800x4)}) {
            const Design design = greeting(hardware);
            const Compiler compiler = compilerOf(design);
            const ExportFolder folder(compiler, {.isForUno = true});
            folder.run("make", {});
            verifyShows(folder.path("demo.elf"), compiler,
                        hardwareOf(hardware.module.name, hardware.bus, "rw=none"));
        }
    }

    void theSketchRunsOnEveryBus()
    {
        REQUIRE_TOOLS(mArduino);
        for (const Hardware &hardware : everyHardware()) {
            const bool isNew = hardware.module.name == "NHD-0216KZW" ||
                               (hardware.module.name == "NHD-0220CW" && isSerial(hardware.bus)) ||
                               (hardware.module.name == "HD44780-16x2" && isFourBit(hardware.bus));
            if (!isNew)
                continue;
            const Design design = greeting(hardware);
            const Compiler compiler = compilerOf(design);
            const ExportFolder folder(compiler, {"arduino"});
            verifyShows(buildSketch(folder, "sketch.ino", {}), compiler, hardware);
            // The way of every other board. digitalWrite() on an AVR is too slow for a US2066's SPI.
            if (hardware.bus != Bus::Spi || hardware.controller() != ControllerKind::Us2066)
                verifyShows(buildSketch(folder, "sketch.ino", {"-DUI_PIN_CALLBACKS"}), compiler, hardware);
        }
    }

    void theAdapterSendsThroughADisplayClass()
    {
        REQUIRE_TOOLS(mArduino);
        Design design = greeting(hardwareOf("HD44780-16x2"));
        design.hardware.pins = "rs=A2,e=A3"; // Only the class knows the true ones.
        const Compiler compiler = compilerOf(design);
        const ExportFolder folder(compiler, {"arduino"});
        verifyShows(buildSketch(folder, testFile("export/firmware/with_lcd_class.ino"), {}), compiler,
                    hardwareOf("HD44780-16x2"));
    }
};

QTEST_GUILESS_MAIN(TestExportedFirmware)
#include "test_exported_firmware.moc"

#include "app/sim/avr_board.h"
#include "core/export/player/bus_files.h"
#include "core/support/files.h"
#include "tests/support/exported_firmware.h"
#include "tests/support/tools.h"

using namespace dotcell;

/// The driver that an export holds.
class TestExportedBus : public QObject
{
    Q_OBJECT

    static Design counter(const QString &module, Bus bus)
    {
        Design design =
            screenOf(module, "{'type':'text','text':'Ж'},{'type':'number','column':3,'variable':'v'}",
                     "'variables':{'v':{'max':9,'sample':0}}");
        design.hardware.bus = bus;
        return design;
    }

    static void runFor(AvrBoard &board, int millis)
    {
        must(board.runUntil(board.now() + micros(1000) * millis));
    }

private Q_SLOTS:
    void onlyThisBusIsCopiedAndEachFileCompilesAlone_data()
    {
        QTest::addColumn<QString>("module");
        QTest::addColumn<int>("bus");
        QTest::addColumn<QString>("sources");
        const auto add = [](const char *module, Bus bus, const char *sources) {
            QTest::addRow("%s %s", module, qPrintable(nameOf(bus)))
                << module << static_cast<int>(bus) << sources;
        };
        add("NHD-0216KZW", Bus::M6800x8, "dc_control.c dc_parallel.c");
        add("NHD-0220CW", Bus::M6800x4, "dc_control.c dc_parallel.c");
        add("NHD-0216KZW", Bus::Spi, "dc_control.c dc_spi.c");
        add("NHD-0220CW", Bus::I2c, "dc_control.c dc_i2c.c dc_us2066_i2c.c");
        add("HD44780-16x2", Bus::Pcf8574, "dc_backpack.c dc_control.c dc_i2c.c");
    }

    void onlyThisBusIsCopiedAndEachFileCompilesAlone()
    {
        QFETCH(QString, module);
        QFETCH(int, bus);
        const ExportFolder folder(compilerOf(counter(module, static_cast<Bus>(bus))), {});
        const QDir copies(folder.path("ui_bus"));
        QTEST(copies.entryList({"*.c"}).join(' '), "sources");
        QStringList arguments{"-std=c99",     "-Wall",   "-Wextra",      "-pedantic",
                              "-Wconversion", "-Wundef", "-fsyntax-only"};
        const QString compiler = qEnvironmentVariable("DOTCELL_CC", "cc");
        folder.run(compiler, arguments + QStringList{"-DUI_POLL=0", "ui_bus.c"});
        for (const QString &name : copies.entryList(QDir::Files)) {
            if (name == "dc_bus_config.h")
                continue;
            arguments << copies.filePath(name);
            QCOMPARE(must(readFile(copies.filePath(name))),
                     must(readFile(testFile("../firmware-bridge/bus/" + name))));
        }
        folder.run(compiler, arguments << "ui_bus.c");
    }

    void itCarriesOnAfterAnI2cFault_data()
    {
        QTest::addColumn<bool>("isBackpack");
        QTest::addColumn<bool>("losesPower");
        QTest::newRow("backpack, power") << true << true;
        QTest::newRow("backpack, late") << true << false;
        QTest::newRow("US2066, power") << false << true;
        QTest::newRow("US2066, late") << false << false;
    }

    void itCarriesOnAfterAnI2cFault()
    {
        QFETCH(bool, isBackpack);
        QFETCH(bool, losesPower);
        REQUIRE_TOOLS("make");
        const Design design =
            isBackpack ? counter("HD44780-16x2", Bus::Pcf8574) : counter("NHD-0220CW", Bus::I2c);
        const Compiler compiler = compilerOf(design);
        const ExportFolder folder(compiler, {.isForUno = true});
        // It alternates between 0 and 1, and shows 7 once there has been a fault.
        must(writeFile(folder.path("demo.c"), R"(#include "ui.h"
#include <util/delay.h>
int main(void) {
    ui_begin();
    for (uint32_t ms = 0;; ++ms) {
        ui_set_v(ui_bus_has_failed() ? 7 : ms >> 6 & 1);
        ui_tick(ms);
        _delay_ms(1);
    }
})"));
        folder.run("make", {});
        const auto board = must(AvrBoard::create(folder.path("demo.elf"), compiler.hardware(), {}));
        if (losesPower) {
            runFor(*board, 500);
            VERIFY_CONTAINS(textOf(board->panel().emulator().frame()), QRegularExpression("^Ж +[01]\\|"));
        }
        board->panel().powerOff();
        runFor(*board, 400);
        board->panel().powerOn(board->now());
        runFor(*board, 900);
        VERIFY_CONTAINS(textOf(board->panel().emulator().frame()), QRegularExpression("^Ж +7\\|"));
    }

    void theBacklightKeepsItsStateThroughWrites_data()
    {
        QTest::addColumn<QString>("pins");
        QTest::addColumn<QString>("levels");
        QTest::newRow("active high") << ""
                                     << "11000111";
        QTest::newRow("active low") << "bl=-3"
                                    << "00111000";
    }

    void theBacklightKeepsItsStateThroughWrites()
    {
        QFETCH(QString, pins);
        const Hardware hardware = hardwareOf("HD44780-16x2", Bus::Pcf8574, pins);
        const ExportFolder folder(Compiler(counter("HD44780-16x2", Bus::Pcf8574), hardware), {});
        SourceFiles files(hardware, {});
        addBusFiles(files, hardware, {}, {.hasBacklight = true});
        Export bus = must(files.take({}));
        bus.ownFolders = {{"ui_bus", "dc_bus_config.h"}};
        must(writeExport(bus, folder.path()));
        folder.run(qEnvironmentVariable("DOTCELL_CC", "cc"),
                   {"-std=c99", "-Wall", "-Wextra", "-I.", "ui_bus.c",
                    testFile("export/firmware/backlight.c"), "-o", "light"});
        QTEST(folder.run(folder.path("light"), {}), "levels");
    }
};

QTEST_GUILESS_MAIN(TestExportedBus)
#include "test_exported_bus.moc"

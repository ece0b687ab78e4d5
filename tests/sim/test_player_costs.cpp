#include "core/export/player/player_needs.h"
#include "core/support/files.h"
#include "tests/support/arduino_sketch.h"
#include "tests/support/timed_board.h"
#include "tests/support/tools.h"

using namespace dotcell;

/// What the player takes of an ATmega328P. Simulated cycles are exact, so nothing here is timed.
class TestPlayerCosts : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void noCallTakesOverFiveMilliseconds()
    {
        constexpr int mostCycles = 5 * 16'000;
        QString slow;
        for (const TimedCase &each : timedCases()) {
            if (const int cycles = longestCall(each); cycles > mostCycles)
                slow += QString("%1: %2 cycles. ").arg(each.title).arg(cycles);
        }
        QVERIFY2(slow.isEmpty(), qPrintable(slow));
    }

    void theReferenceMenuIsSmallerThanAnyLibrary()
    {
        REQUIRE_TOOLS(arduinoFolder);
        const MenuSketch sketch;
        QCOMPARE(sketch.end, " Contrast    130|>Backlight   Off");
        QVERIFY2(sketch.flash <= 6000, qPrintable(QString::number(sketch.flash)));
        QVERIFY2(sketch.peakRam <= 330, qPrintable(QString::number(sketch.peakRam)));
        QCOMPARE(sketch.bytesInStep, 3);
    }

    void ramGoesByNeed()
    {
        const auto ramOf = [](const QString &variables) {
            const Design design = screenOf("HD44780-16x2", "{'type':'number','variable':'v'}",
                                           "'variables':{'v':{}," + variables + '}');
            const Compiler compiler = compilerOf(design);
            const ExportFolder folder(compiler, {});
            folder.run("avr-gcc", {"-mmcu=atmega328p", "-Os", "-c", "ui.c"});
            return folder.sizesOf("ui.o").ram;
        };
        QCOMPARE(ramOf(numbered("'f@':{'type':'flag'}", 81)) - ramOf("'f':{'type':'flag'}"), 80 + 80 / 8);
        QCOMPARE(ramOf("'t':{'type':'text','length':101,'characters':'Ж€'}") -
                     ramOf("'t':{'type':'text','length':1}"),
                 100);
    }

    void theStatedRamAndTablesAreTheCompilers()
    {
        for (const QString &path : examplePaths() + QStringList{testFile("designs/every-element.dotcell"),
                                                                testFile("designs/format-2.dotcell")}) {
            const Design design = must(loadDesign(path));
            const Compiler compiler = compilerOf(design);
            const ExportFolder folder(compiler, {});
            folder.run("avr-gcc", {"-mmcu=atmega328p", "-Os", "-c", "ui.c"});
            const Needs needs = needsOf(must(compileProgram(compiler, Form::Compact, design.idle)));
            QCOMPARE(totalOf(needs.ram), folder.sizesOf("ui.o").ram);
            QCOMPARE(totalOf(needs.tables), folder.sizesOf("ui.o").tables);
        }
    }

    void aTextCanBeSetFromFlash()
    {
        const Design design = screenOf("HD44780-16x2", "{'type':'text-field','variable':'t','width':16}",
                                       "'variables':{'t':{'type':'text'}}");
        const Compiler compiler = compilerOf(design);
        const ExportFolder folder(compiler, {.isForUno = true});
        QString demo = must(readTextFile(folder.path("demo.c")));
        demo.replace("ui_begin();", "ui_set_t_P(PSTR(\"Grün\")); ui_begin();");
        must(writeFile(folder.path("demo.c"), "#include <avr/pgmspace.h>\n" + demo.toUtf8()));
        folder.run("make", {});
        const auto board = must(AvrBoard::create(folder.path("demo.elf"), compiler.hardware(), {}));
        must(board->runUntil(micros(200'000)));
        QCOMPARE(textOf(board->panel().emulator().frame()), "Grün|");
    }
};

QTEST_GUILESS_MAIN(TestPlayerCosts)
#include "test_player_costs.moc"

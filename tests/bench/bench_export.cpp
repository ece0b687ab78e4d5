// The exports' figures in docs/performance.md, in the cycles of a simulated ATmega328P at 16 MHz.
#include "core/design/design_file.h"
#include "tests/bench/rewrite_cases.h"
#include "tests/support/scripted_board.h"

using namespace dotcell;

namespace {

void printSpeeds()
{
    std::puts("\nrewriting every cell                 export, ms  limit  target  peers");
    for (const RewriteCase &each : rewriteCases()) {
        const Design design = twoFullScreens(each.hardware);
        const ExportFolder folder(Compiler(design, each.hardware), {.isForUno = true});
        ScriptedBoard board(folder.buildForUno(), each.hardware, each.options());
        board.perform({'b'});
        const WriteTimes writes(board.emulator());
        board.perform({'s', 1});
        each.print(writes, board.emulator());
    }
}

void printSizes()
{
    std::puts("\nthe demo, bytes                  code  tables  RAM");
    const auto print = [](const QString &title, const ExportFolder::Sizes &sizes) {
        std::printf("%-31s  %4d  %6d  %3d\n", qPrintable(title), sizes.code, sizes.tables, sizes.ram);
    };
    const auto printDemo = [&print](const QString &title, const Design &design, const Hardware &hardware) {
        const ExportFolder folder(Compiler(design, hardware), {.isForUno = true});
        folder.run("make", {});
        print(title, folder.sizesOf("demo.elf"));
    };
    for (const Hardware &hardware :
         {hardwareOf("HD44780-16x2"), hardwareOf("HD44780-16x2", Bus::Pcf8574), hardwareOf("NHD-0216KZW"),
          hardwareOf("NHD-0216MW"), hardwareOf("NHD-0216CW", Bus::I2c)}) {
        Design design = twoFullScreens(hardware);
        design.screens.pop_back();
        printDemo("fixed, " + titleOf(hardware), design, hardware);
    }
    for (const QString &path : examplePaths() + QStringList{testFile("designs/every-element.dotcell")}) {
        const Design design = must(loadDesign(path));
        printDemo(QFileInfo(path).baseName(), design, compilerOf(design).hardware());
    }
    const ExportFolder folder(compilerOf(everyElement()), {.isForUno = true});
    folder.run("avr-gcc",
               {"-mmcu=atmega328p", "-DF_CPU=16000000UL", "-std=c99", "-Os", "-c", "ui.c", "ui_bus.c"});
    print("every-element: the whole ui.o", folder.sizesOf("ui.o"));
    print("every-element: ui_bus.o", folder.sizesOf("ui_bus.o"));
}

} // namespace

int main(int argc, char *argv[])
try {
    const QCoreApplication application(argc, argv);
    printSpeeds();
    printSizes();
    return 0;
} catch (...) {
    return 1;
}

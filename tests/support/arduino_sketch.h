#pragma once

#include "app/sim/avr_board.h"
#include "core/design/design_file.h"
#include "core/emulator/instruction.h"
#include "tests/support/exported_firmware.h"

#include <QDir>

/// Exports as sketches for an Uno.
namespace dotcell {

inline const QString arduinoFolder = "/usr/share/arduino/hardware/arduino/avr";

/// As the Arduino tools do: every source of the folder, and the core. Returns the program's path.
inline QString buildSketch(const ExportFolder &folder, const QString &sketch, const QStringList &defines = {})
{
    const QString core = arduinoFolder + "/cores/arduino/";
    const QStringList flags{"-mmcu=atmega328p",
                            "-DF_CPU=16000000L",
                            "-DARDUINO=10819",
                            "-DARDUINO_ARCH_AVR",
                            "-DDECIMAL_DIG=__DECIMAL_DIG__",
                            "-Os",
                            "-flto",
                            "-ffunction-sections",
                            "-fdata-sections",
                            "-I",
                            core,
                            "-I",
                            arduinoFolder + "/variants/standard"};
    const QStringList warnings{"-Wall", "-Wextra", "-c"};
    const QDir files(folder.path());
    folder.run("avr-gcc", flags + QStringList{"-w", "-c", core + "wiring.c", core + "wiring_digital.c",
                                              core + "hooks.c", core + "main.cpp"});
    folder.run("avr-gcc", flags + defines + warnings + QStringList{"-std=gnu11"} + files.entryList({"*.c"}));
    folder.run("avr-g++", flags + warnings +
                              QStringList{"-std=gnu++11", "-I.", "-include", "Arduino.h", "-xc++", sketch} +
                              files.entryList({"*.cpp"}));
    folder.run("avr-gcc",
               flags + QStringList{"-Wl,--gc-sections", "-o", "sketch.elf"} + files.entryList({"*.o"}));
    return folder.path("sketch.elf");
}

/// The reference menu as a whole sketch with four keys, after a walk through all its rows.
struct MenuSketch
{
    int flash = 0;
    int peakRam = 0;     ///< Static, and the deepest stack.
    int bytesInStep = 0; ///< The most that one step of a value sent.
    QString end;         ///< What the panel then reads.

    MenuSketch()
    {
        const Design design = must(loadDesign(testFile("designs/settings.dotcell")));
        const Compiler compiler = compilerOf(design);
        const ExportFolder folder(compiler, {"arduino"});
        const auto board = must(AvrBoard::create(
            buildSketch(folder, testFile("export/firmware/four_keys.ino")), compiler.hardware(), {}));
        int sent = 0;
        board->panel().emulator().controller().setListener(
            [&sent](const Instruction &each) { sent += each.op != Op::ReadStatus; });

        constexpr int firstKeyPin = 14;
        constexpr PinMask allKeys = PinMask{0xF} << firstKeyPin;
        const auto hold = [&board](PinMask pressed, int millis) {
            board->setInputs(allKeys & ~pressed);
            must(board->runUntil(board->now() + micros(1000) * millis));
        };
        hold(0, 200);
        // Up, down, OK and back by their first letters; a capital is a step of a number.
        for (const QChar key : QString("oDDUUUodoUUododouodoodoUbbduuu")) {
            sent = 0;
            hold(PinMask{1} << (firstKeyPin + QString("udob").indexOf(key.toLower())), 25);
            hold(0, 25);
            bytesInStep = std::max(bytesInStep, key.isUpper() ? sent : 0);
        }
        const ExportFolder::Sizes sizes = folder.sizesOf("sketch.elf");
        flash = sizes.code + sizes.tables;
        peakRam = sizes.ram + board->deepestStack();
        end = textOf(board->panel().emulator().frame());
    }
};

} // namespace dotcell

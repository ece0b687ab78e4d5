#include "tests/bench/rewrite_cases.h"

#include "core/emulator/instruction.h"

namespace dotcell {

WriteTimes::WriteTimes(Emulator &emulator) : mEmulator(emulator)
{
    emulator.controller().setListener([this](const Instruction &instruction) {
        if (instruction.op != Op::ReadStatus)
            mTimes.push_back(instruction.time);
    });
}

double WriteTimes::millis() const
{
    const auto count = static_cast<double>(mTimes.size());
    return static_cast<double>(mTimes.back() - mTimes.front()) / 1e6 * count / (count - 1);
}

void RewriteCase::print(const WriteTimes &writes, const Emulator &emulator) const
{
    if (!emulator.findings().all().empty() ||
        codesOf(emulator.frame()).count('b') != hardware.module.rows() * hardware.module.columns)
        qFatal("%s: %s%s", qPrintable(title), qPrintable(emulator.findings().toText()),
               qPrintable(codesOf(emulator.frame())));
    std::printf("%-35s  %10.2f  %s\n", qPrintable(title), writes.millis(), figures);
}

std::vector<RewriteCase> rewriteCases()
{
    return {{"WS0010 20x4, 4-bit, busy 600 us", hardwareOf("NHD-0420DZW", Bus::M6800x4), 600,
             " 49.2    51.7  Adafruit_CharacterOLED 94.3"},
            {"WS0010 20x4, 4-bit, never busy", hardwareOf("NHD-0420DZW", Bus::M6800x4), 0,
             "    -     3.9  Adafruit_CharacterOLED 38.8"},
            {"US2066 20x2, SPI, 50 us a byte", hardwareOf("NHD-0220CW", Bus::Spi), 50,
             "  2.1     2.6  NewhavenOLED 23.6"},
            {"HD44780 20x4, 4-bit, busy 37 us", hardwareOf("HD44780-20x4", Bus::M6800x4), 37,
             "  3.0     4.5  LiquidCrystal 26.0, hd44780 8.5"}};
}

Design twoFullScreens(const Hardware &hardware)
{
    const Module &module = hardware.module;
    Design design{{.module = module.name, .bus = hardware.bus}};
    for (const char letter : {'a', 'b'})
        design.screens.push_back({QString(letter),
                                  {{0, 0,
                                    Text{{{"en", QString(module.rows() * module.columns, letter)}},
                                         module.columns,
                                         module.rows(),
                                         Align::Left,
                                         Overflow::Wrap}}}});
    return design;
}

} // namespace dotcell

#include "core/export/targets.h"

#include "core/export/arrays.h"
#include "core/export/player/bus_files.h"
#include "core/export/player/player_files.h"
#include "core/panel/board.h"
#include "core/panel/controller_unit.h"

#include <QFileInfo>

namespace dotcell {

namespace {

bool canDim(const Hardware &hardware)
{
    return hardware.unit().hasEffects;
}

} // namespace

bool isLikeUno(const Hardware &hardware)
{
    constexpr int unoClockHz = 16'000'000;
    return hardware.board->hasUnoPins() && hardware.board->clockHz == unoClockHz;
}

QStringList folderWarnings(const ExportOptions &options, const QString &folder)
{
    if (options.target != "arduino" || !QFileInfo::exists(folder + "/demo.c"))
        return {};
    return {Tr::tr("the folder has the demo.c of a C export, which would run in place of the sketch; remove "
                   "it, or export to another folder")};
}

std::vector<TargetOption> targetOptions()
{
    return {{"board", Tr::tr("For an Uno"),
             Tr::tr("Checks that the design fits an Uno. For c, adds its pins, a demo and a Makefile"),
             &ExportOptions::isForUno, "uno", isLikeUno},
            {"hardware-bus",
             Tr::tr("Hardware I2C or SPI"),
             Tr::tr("Sends through an I2C or SPI unit: in C with one function of yours, in a sketch with "
                    "Wire or SPI"),
             &ExportOptions::usesHardwareBus,
             {},
             hasHardwareBus},
            {"blank-after", Tr::tr("Blank when idle"),
             Tr::tr("Blanks the panel after this long without an event"), &ExportOptions::blankSeconds},
            {"dim-after",
             Tr::tr("Dim when idle"),
             Tr::tr("Dims a US2066 after this long without an event"),
             &ExportOptions::dimSeconds,
             {},
             canDim},
            {"binary", Tr::tr("Glyphs in binary"), Tr::tr("For arrays: writes glyphs in binary"),
             &ExportOptions::isBinary},
            {"progmem", Tr::tr("In PROGMEM"), Tr::tr("For arrays: keeps them in an AVR's flash"),
             &ExportOptions::usesProgmem},
            {"no-streams", Tr::tr("Without streams"),
             Tr::tr("For arrays: leaves out the streams of commands, and keeps the codes and glyphs"),
             &ExportOptions::omitsStreams}};
}

std::vector<Target> targets()
{
    return {
        {"arrays", Tr::tr("Arrays, for my own driver"), {"binary", "progmem", "no-streams"}, exportArrays},
        {"c",
         Tr::tr("C, with player and driver"),
         {"board", "hardware-bus", "blank-after", "dim-after"},
         exportPlayer},
        {"arduino",
         Tr::tr("Arduino sketch"),
         {"board", "hardware-bus", "blank-after", "dim-after"},
         exportPlayer}};
}

QStringList targetNames()
{
    QStringList names;
    for (const Target &target : targets())
        names << target.name;
    return names;
}

} // namespace dotcell

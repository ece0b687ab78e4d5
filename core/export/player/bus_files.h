#pragma once

#include "core/export/source_files.h"

/// The parts of an export that depend on the bus, the pins and the board.
namespace dotcell {

/// What the design's player asks of its bus.
struct BusUse
{
    bool polls = false;        ///< It sends UI_BUS_READY, and is worth the code that reads the busy flag.
    bool hasBacklight = false; ///< It sends UI_BUS_BACKLIGHT.
    QVariantList
        lists; ///< Each has `row` and `accessor`. A starter defines their functions, so that it links.
};

/// The modules of firmware-bridge/bus that the bus needs. The last is the one that takes the writes.
QStringList driversOf(Bus bus);

/// The value of the key `bus`, which the partial bus/interface.h needs.
QVariantMap busData(const Hardware &hardware);

/// What the bus's templates define after the prefix, in lower case.
QStringList busIdentifiers();

/// The driver and, as the options ask, the board's pins and the starters.
void addBusFiles(SourceFiles &files, const Hardware &hardware, const ExportOptions &options,
                 const BusUse &use);

} // namespace dotcell

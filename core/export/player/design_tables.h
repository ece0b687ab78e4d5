#pragma once

#include "core/export/source_export.h"

namespace dotcell {

/// The pieces of C that make a design into data for the player.
struct DesignTables
{
    bool needsPlayer = true; ///< Else `tables` is one stream, and the rest is empty.
    QString settings;
    QString types;
    QString variables;
    QString tables;
    qsizetype bytes = 0;
};

Result<DesignTables> designTables(const Compiler &compiler, const ExportOptions &options,
                                  const Progress &progress);

} // namespace dotcell

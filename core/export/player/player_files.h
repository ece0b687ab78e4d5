#pragma once

#include "core/export/source_export.h"

namespace dotcell {

/// The targets c and arduino: the design as tables, the player, and the driver of its bus.
Result<Export> exportPlayer(const Compiler &compiler, const ExportOptions &options, const Progress &progress);

} // namespace dotcell

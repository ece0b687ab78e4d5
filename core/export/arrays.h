#pragma once

#include "core/export/source_export.h"

namespace dotcell {

/// PREFIX.h and PREFIX.c with every screen in every language, at its sample values.
Result<Export> exportArrays(const Compiler &compiler, const ExportOptions &options, const Progress &progress);

} // namespace dotcell

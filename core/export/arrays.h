#pragma once

#include "core/compiler/compiler.h"
#include "core/support/progress.h"

namespace dotcell {

/// File names and their contents.
using ExportedFiles = QMap<QString, QByteArray>;

/// PREFIX.h and PREFIX.c with every screen in every language, at its sample values. A design with
/// errors gives none.
Result<ExportedFiles> exportArrays(const Compiler &compiler, const QString &prefix,
                                   const Progress &progress = carryOn);

/// Writes those files that changed. It writes nothing if that would replace a file that it did not make.
Result<> writeExport(const ExportedFiles &files, const QString &folder);

} // namespace dotcell

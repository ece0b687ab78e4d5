#pragma once

#include "core/compiler/compiler.h"
#include "core/support/progress.h"

namespace dotcell {

/// One HTML file that plays the design on the C player, with no network (docs/prototype.md). It starts on the
/// screen of `start`, with its language and values. Fails on a design with errors, and where Dotcell was
/// built without a compiler for WebAssembly.
Result<QByteArray> prototypeOf(const Compiler &compiler, const Moment &start, const QString &title,
                               const Progress &progress = carryOn);

} // namespace dotcell

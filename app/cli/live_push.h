#pragma once

#include "app/cli/arguments.h"
#include "core/compiler/compiler.h"

namespace dotcell {

/// `push --watch` and `push --stdin`. Without --watch it returns once the input has ended and the panel has
/// caught up.
Result<ExitStatus> keepPushing(const Arguments &arguments, const Compiler &compiler);

} // namespace dotcell

#pragma once

#include "core/design/design.h"

namespace dotcell {

/// Reads a plain-text mock-up (docs/command-line.md). Text that is two or more spaces apart becomes
/// separate elements. A row that does not fit the module is an error that names its line.
Result<Design> importMockup(const QString &text, const HardwareSettings &settings);

} // namespace dotcell

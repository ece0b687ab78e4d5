#pragma once

#include "core/import/source/scanner.h"

namespace dotcell::source {

/// The name in a comment on a glyph's own lines, unless each row has one; else on the line above. Art,
/// code, addresses and sentences give none.
QString nameNear(const Tokens &tokens, int firstLine, int lastLine);

} // namespace dotcell::source

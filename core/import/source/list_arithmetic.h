#pragma once

#include "core/import/source/scanner.h"
#include "core/support/result.h"

namespace dotcell::source {

/// Writes out the lists that are repeated or joined: [31] * 8, top + [0] * 4, [31; 8] and bytearray(8).
/// A part that is unknown or too long becomes an item that is no number. A file that would grow by more
/// than a fixed amount is refused.
Result<Tokens> withListsWrittenOut(Tokens tokens);

} // namespace dotcell::source

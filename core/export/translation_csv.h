#pragma once

#include "core/design/design.h"

namespace dotcell {

/// A row for each text that can be translated and a column for each language (docs/import.md), as UTF-8
/// with the byte-order mark that spreadsheets need.
QByteArray translationsAsCsv(const Design &design, QChar separator = u',');

} // namespace dotcell

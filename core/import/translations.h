#pragma once

#include "core/import/imported.h"

namespace dotcell {

/// Whether the text has the header of a table of translations.
bool isTranslationTable(const QString &text);

/// Reads what translationsAsCsv() wrote, as a spreadsheet may have saved it since (docs/import.md).
/// An empty cell changes nothing, and a column for another language adds that language.
Result<> importTranslations(Imported &imported, const QString &text);

} // namespace dotcell

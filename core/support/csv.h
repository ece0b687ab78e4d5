#pragma once

#include "core/support/result.h"

#include <QStringList>

#include <functional>
#include <vector>

namespace dotcell {

struct CsvRow
{
    int line = 0;
    QStringList cells; ///< Without the blanks that stand outside quotes.
};

/// One row with its CRLF, quoted so that it reads the same under any usual separator.
QString csvLine(const QStringList &cells, QChar separator);

using HeaderTest = std::function<bool(const QStringList &cells)>;
/// The header and the rows below it, without empty ones; nothing if no header is among the first lines.
/// The separator is the comma, semicolon or tab that makes a line the header. `text` has LF line ends.
Result<std::vector<CsvRow>> readCsv(const QString &text, const HeaderTest &isHeader);

/// A cell that a spreadsheet keeps as it is. An apostrophe goes before what it would take for a formula,
/// a number or a date, and stands alone for an empty text. Spaces at either end become ␣.
QString guardedCell(const QString &text);
/// The reverse. Any other apostrophe is part of the text.
QString unguardedCell(const QString &cell);

} // namespace dotcell

#pragma once

#include <QString>

/// A spreadsheet that saves in a code page writes ? for each character that the page lacks.
namespace dotcell {

/// The question marks that end no question, such as those of "????" and "Wyj?cie", and each U+FFFD.
qsizetype strayMarksIn(const QString &text);

/// Whether `saved` is `original` with ? in place of some characters beyond ASCII.
bool isMaskedCopy(const QString &saved, const QString &original);

} // namespace dotcell

#pragma once

#include "core/panel/font_table.h"

namespace dotcell {

/// One cell of markup: plain text in which `{name}` is a glyph of the design, `{table:code}` a glyph
/// of a font table, and `{{` a brace.
struct MarkupCell
{
    char32_t character = U' '; ///< Counts only without a reference.
    QString reference;         ///< What stands between the braces.

    bool operator==(const MarkupCell &) const = default;
};

/// The text comes out normalised. A brace that opens no reference stands for itself.
std::vector<MarkupCell> parseMarkup(const QString &markup);
QString toMarkup(const std::vector<MarkupCell> &cells);
/// Markup that shows `text` as it is.
QString escapeMarkup(QString text);

QString romReference(Font font, int code);
/// The dots that a `table:code` reference names.
std::optional<Glyph> romGlyph(const QString &reference);

QString renameReference(const QString &markup, const QString &from, const QString &to);

} // namespace dotcell

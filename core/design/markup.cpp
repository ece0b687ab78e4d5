#include "core/design/markup.h"

#include "core/panel/repertoire.h"
#include "core/support/result.h"

namespace dotcell {

namespace {

/// Hands over the plain stretches, still escaped, and the references between them.
template <typename OnText, typename OnReference>
void scan(const QString &markup, OnText onText, OnReference onReference)
{
    qsizetype start = 0;
    for (qsizetype open = markup.indexOf('{'); open >= 0;) {
        qsizetype end = open + 1;
        while (end < markup.size() && markup[end] != '{' && markup[end] != '}')
            ++end;
        if (end < markup.size() && markup[end] == '}' && end > open + 1) {
            onText(markup.sliced(start, open - start));
            onReference(markup.sliced(open + 1, end - open - 1));
            start = end + 1;
        }
        open = markup.indexOf('{', end == open + 1 ? end + 1 : end);
    }
    onText(markup.sliced(start));
}

} // namespace

std::vector<MarkupCell> parseMarkup(const QString &markup)
{
    std::vector<MarkupCell> cells;
    const auto addText = [&cells](QString text) {
        for (const char32_t character : normaliseText(text.replace("{{", "{")))
            cells.push_back({character, {}});
    };
    scan(markup, addText, [&cells](const QString &reference) { cells.push_back({0, reference}); });
    return cells;
}

QString toMarkup(const std::vector<MarkupCell> &cells)
{
    QString markup;
    for (const MarkupCell &cell : cells)
        markup += cell.reference.isEmpty() ? escapeMarkup(characterText(cell.character))
                                           : '{' + cell.reference + '}';
    return markup;
}

QString escapeMarkup(QString text)
{
    return text.replace('{', "{{");
}

QString romReference(Font font, int code)
{
    return nameOf(font) + ':' + hex(code);
}

std::optional<Glyph> romGlyph(const QString &reference)
{
    bool ok = false;
    const auto font = fromName<Font>(reference.section(':', 0, 0));
    const unsigned code = reference.section(':', 1).toUInt(&ok, 16);
    if (!font || !ok || code > 0xFF || FontTable::of(*font).entry(static_cast<int>(code)).isCgram)
        return std::nullopt;
    return FontTable::of(*font).entry(static_cast<int>(code)).dots;
}

QString renameReference(const QString &markup, const QString &from, const QString &to)
{
    QString renamed;
    scan(
        markup, [&](const QString &text) { renamed += text; },
        [&](const QString &reference) { renamed += '{' + (reference == from ? to : reference) + '}'; });
    return renamed;
}

} // namespace dotcell

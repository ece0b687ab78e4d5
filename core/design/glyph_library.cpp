#include "core/design/glyph_library.h"

#include "core/support/files.h"

namespace dotcell {

namespace {

/// `lines` are a strip's dots, and `place` is the position in it.
std::vector<Glyph> cellsAt(const QStringList &lines, int place)
{
    std::vector<Glyph> cells;
    for (int y = 0; y < Glyph::height; ++y) {
        const QStringList pieces = lines[y].split(' ', Qt::SkipEmptyParts)[place].split('|');
        cells.resize(pieces.size());
        for (int cell = 0; cell < pieces.size(); ++cell)
            cells[cell].setRow(y, pieces[cell]);
    }
    return cells;
}

std::vector<LibraryGlyph> readLibrary()
{
    std::vector<LibraryGlyph> all;
    QString keywords;
    const QStringList lines = readTextFile(":/glyphs/library.txt").value().split('\n');
    for (int line = 0; line < lines.size(); ++line) {
        if (lines[line].startsWith("about "))
            keywords = lines[line].section(' ', 1);
        const QStringList names = lines[line].split(' ', Qt::SkipEmptyParts);
        for (int place = 1; names.value(0) == "name" && place < names.size(); ++place) {
            const std::vector<Glyph> cells = cellsAt(lines.mid(line + 1, Glyph::height), place - 1);
            if (names[place] == "+")
                all.back().artwork.frames.push_back(cells);
            else
                all.push_back({names[place], keywords, {static_cast<int>(cells.size()), 1, {cells}}});
        }
    }
    return all;
}

} // namespace

bool LibraryGlyph::matches(const QString &search) const
{
    const QStringList words = search.split(' ', Qt::SkipEmptyParts);
    const QString known = name + ' ' + keywords + (artwork.frames.size() > 1 ? " animated" : "");
    return std::all_of(words.begin(), words.end(),
                       [&known](const QString &word) { return known.contains(word, Qt::CaseInsensitive); });
}

const std::vector<LibraryGlyph> &glyphLibrary()
{
    static const std::vector<LibraryGlyph> library = readLibrary();
    return library;
}

} // namespace dotcell

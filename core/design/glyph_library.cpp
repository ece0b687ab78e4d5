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
    QStringList subjects;
    QHash<QString, QStringList> synonyms;
    const QStringList lines = readTextFile(":/glyphs/library.txt").value().split('\n');
    for (int line = 0; line < lines.size(); ++line) {
        const QStringList names = lines[line].split(' ', Qt::SkipEmptyParts);
        if (names.value(0) == "about")
            subjects = names.mid(1);
        if (names.value(0) == "also")
            synonyms[names[1]] = names.mid(2);
        for (int place = 1; names.value(0) == "name" && place < names.size(); ++place) {
            const std::vector<Glyph> cells = cellsAt(lines.mid(line + 1, Glyph::height), place - 1);
            if (names[place] == "+")
                all.back().artwork.frames.push_back(cells);
            else
                all.push_back({names[place], subjects, {static_cast<int>(cells.size()), 1, {cells}}});
        }
    }
    for (LibraryGlyph &glyph : all)
        glyph.synonyms = synonyms.value(glyph.name);
    return all;
}

QStringList wordsOf(const QString &text)
{
    return text.toLower().replace('-', ' ').split(' ', Qt::SkipEmptyParts);
}

/// 0 if the icon has nothing to do with the word. A whole word counts for more than its start.
int relevance(const LibraryGlyph &glyph, const QString &word)
{
    const QStringList kinds = glyph.artwork.frames.size() > 1 ? QStringList{"animated"} : QStringList();
    const QStringList ranks[] = {wordsOf(glyph.name), glyph.synonyms, glyph.subjects + kinds};
    int best = 0;
    int weight = std::size(ranks);
    for (const QStringList &rank : ranks) {
        for (const QString &known : rank) {
            if (known == word || known + 's' == word)
                best = std::max(best, weight + static_cast<int>(std::size(ranks)));
            else if (known.startsWith(word))
                best = std::max(best, weight);
        }
        --weight;
    }
    return best;
}

} // namespace

const std::vector<LibraryGlyph> &glyphLibrary()
{
    static const std::vector<LibraryGlyph> library = readLibrary();
    return library;
}

std::vector<int> searchLibrary(const QString &search)
{
    const QStringList words = wordsOf(search);
    std::vector<int> found;
    std::vector<int> scores(glyphLibrary().size());
    for (int index = 0; index < std::ssize(scores); ++index) {
        bool hasAll = true;
        for (const QString &word : words) {
            const int score = relevance(glyphLibrary()[index], word);
            hasAll = hasAll && score > 0;
            scores[index] += score;
        }
        if (hasAll)
            found.push_back(index);
    }
    std::stable_sort(found.begin(), found.end(), [&scores](int a, int b) { return scores[a] > scores[b]; });
    return found;
}

} // namespace dotcell

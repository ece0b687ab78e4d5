#include "core/compiler/big_digits.h"

#include "core/support/files.h"

#include <map>

namespace dotcell {

namespace {

/// What stands under each name of a heading, from the top.
using Table = QMap<QChar, QStringList>;

/// The table whose heading is the first of `lines`. It ends at an empty line.
Table readTable(const QStringList &lines)
{
    const QStringList names = lines.front().split(' ', Qt::SkipEmptyParts).mid(1);
    Table table;
    for (qsizetype line = 1; !lines.value(line).isEmpty(); ++line) {
        const QStringList entries = lines[line].split(' ', Qt::SkipEmptyParts);
        for (qsizetype place = 0; place < names.size(); ++place)
            table[names[place].front()] << entries[place];
    }
    return table;
}

Symbol symbolOf(QChar sign, const Table &pieces)
{
    if (sign == '~')
        return {};
    if (!pieces.contains(sign))
        return Symbol::of(char32_t{sign.unicode()});
    const QStringList art = pieces.value(sign);
    Glyph dots;
    for (int y = 0; y < Glyph::height; ++y)
        dots.setRow(y, art[y]);
    return Symbol::of(dots);
}

BigFont makeFont(const Table &shapes, const Table &pieces, bool hasGaps)
{
    const auto cellsOf = [&](char character) {
        Symbols cells;
        for (const QChar sign : shapes.value(QLatin1Char(character)).join(QString()))
            cells.push_back(symbolOf(sign, pieces));
        return cells;
    };
    const QStringList zero = shapes.value('0');
    BigFont font;
    font.width = static_cast<int>(zero.front().size());
    font.height = static_cast<int>(zero.size());
    font.hasGaps = hasGaps;
    for (const char character : BigFont::characters) {
        if (shapes.contains(QLatin1Char(character)))
            font.shapes.push_back(cellsOf(character));
        else // The blank and the overflow mark fill their cells with the ROM's character.
            font.shapes.emplace_back(font.width * font.height, Symbol::of(static_cast<char32_t>(character)));
    }
    font.point = cellsOf('.');
    font.comma = cellsOf(',');
    font.colon = cellsOf(':');
    return font;
}

std::map<QString, BigFont> readFonts()
{
    std::map<QString, BigFont> fonts;
    QStringList style;
    Table pieces;
    const QStringList lines = readTextFile(":/glyphs/big-digits.txt").value().split('\n');
    for (qsizetype line = 0; line < lines.size(); ++line) {
        if (lines[line].startsWith("style "))
            style = lines[line].split(' ');
        else if (lines[line].startsWith("pieces "))
            pieces = readTable(lines.mid(line));
        else if (lines[line].startsWith("shapes "))
            fonts[style[1]] = makeFont(readTable(lines.mid(line)), pieces, style.contains("gaps"));
    }
    return fonts;
}

/// Null for a character that is not a point, a comma or a colon.
const Symbols *markOf(char character, const BigFont &font)
{
    switch (character) {
    case '.':
        return &font.point;
    case ',':
        return &font.comma;
    case ':':
        return &font.colon;
    default:
        return nullptr;
    }
}

} // namespace

const BigFont &BigFont::of(const BigNumber &number)
{
    static const std::map<QString, BigFont> fonts = readFonts();
    if (number.style == BigStyle::Classic && number.fourRows)
        return fonts.at("classic-4");
    return fonts.at(nameOf(number.style));
}

Block bigText(const std::string &text, const BigFont &font)
{
    Block block{0, font.height, {}};
    for (int row = 0; row < font.height; ++row) {
        bool followsDigit = false;
        for (const char character : text) {
            if (const Symbols *mark = markOf(character, font)) {
                block.cells.push_back((*mark)[row]);
                followsDigit = false;
                continue;
            }
            if (followsDigit && font.hasGaps)
                block.cells.emplace_back();
            const size_t overflow = font.shapes.size() - 1;
            const Symbols &shape = font.shapes[std::min(BigFont::characters.find(character), overflow)];
            for (int column = 0; column < font.width; ++column)
                block.cells.push_back(shape[row * font.width + column]);
            followsDigit = true;
        }
    }
    block.width = static_cast<int>(block.cells.size()) / font.height;
    return block;
}

} // namespace dotcell

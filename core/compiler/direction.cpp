#include "core/compiler/direction.h"

#include "core/panel/repertoire.h"
#include "core/runtime/dc_direction.h"

#include <algorithm>

namespace dotcell {

namespace {

using Directions = std::vector<uint8_t>;

constexpr char32_t pastAscii = 0x80;

bool isCharacter(const Symbol &symbol)
{
    return symbol.kind == Symbol::Kind::Character || symbol.kind == Symbol::Kind::RomCharacter;
}

uint8_t directionOf(const Symbol &symbol)
{
    return isCharacter(symbol) ? dotcell::directionOf(symbol.value) : uint8_t{DC_NEUTRAL};
}

Directions directionsOf(const Symbols &symbols)
{
    Directions directions;
    directions.reserve(symbols.size());
    for (const Symbol &symbol : symbols)
        directions.push_back(directionOf(symbol));
    return directions;
}

bool isStrong(uint8_t direction)
{
    return direction == DC_LEFT_TO_RIGHT || direction == DC_RIGHT_TO_LEFT;
}

bool isRightToLeft(const Symbol &symbol)
{
    return directionOf(symbol) == DC_RIGHT_TO_LEFT;
}

bool startsAtRight(const Directions &directions)
{
    const auto first = std::ranges::find_if(directions, isStrong);
    return first != directions.end() && *first == DC_RIGHT_TO_LEFT;
}

/// Lets the player's code order the symbols. A bracket is its own letter, so that it can be mirrored; any
/// other symbol gets a letter that tells where it came from.
void order(Symbols &symbols, const Directions &directions, bool startsAtRight, int &cursor)
{
    constexpr std::u32string_view mirrored = U"()[]{}<>";
    Directions ofLetters(pastAscii + directions.size());
    std::ranges::copy(directions, ofLetters.begin() + pastAscii);
    std::vector<uint8_t> letters;
    letters.reserve(2 * symbols.size());
    Symbol bracket;
    for (size_t index = 0; index < symbols.size(); ++index) {
        const Symbol &symbol = symbols[index];
        size_t letter = pastAscii + index;
        if (isCharacter(symbol) && mirrored.find(symbol.value) != std::u32string_view::npos) {
            bracket = symbol;
            letter = symbol.value;
            ofLetters[letter] = directions[index];
        }
        letters.push_back(static_cast<uint8_t>(letter));
        letters.push_back(static_cast<uint8_t>(letter >> 8));
    }
    dc_line line{letters.data(), static_cast<dc_position>(symbols.size()), ofLetters.data(),
                 static_cast<dc_position>(cursor)};
    dc_order_line(&line, startsAtRight);
    cursor = line.cursor;

    const Symbols before = symbols;
    for (size_t index = 0; index < symbols.size(); ++index) {
        const char32_t letter = letters[2 * index] | letters[2 * index + 1] << 8;
        bracket.value = letter;
        symbols[index] = letter < pastAscii ? bracket : before[letter - pastAscii];
    }
}

} // namespace

uint8_t directionOf(char32_t character)
{
    if (character == U'(' || character == U'[' || character == U'{')
        return DC_OPENING;
    if (character == U')' || character == U']' || character == U'}')
        return DC_CLOSING;
    switch (QChar::direction(character)) {
    case QChar::DirL:
        return DC_LEFT_TO_RIGHT;
    case QChar::DirR:
        return QChar::script(character) == QChar::Script_Hebrew ? DC_RIGHT_TO_LEFT : DC_NEUTRAL;
    case QChar::DirEN:
        return DC_DIGIT;
    case QChar::DirES:
    case QChar::DirCS:
        return DC_NUMBER_SEPARATOR;
    case QChar::DirET:
        return DC_NUMBER_SIGN;
    default:
        return DC_NEUTRAL;
    }
}

// Of the characters that share dots, the lowest is the everyday one: ° rather than a kana's ring.
uint8_t directionOf(const Glyph &dots, Font font)
{
    const std::vector<char32_t> readings = Repertoire::of(font).readings(dots);
    return readings.empty() ? uint8_t{DC_NEUTRAL} : directionOf(std::ranges::min(readings));
}

bool hasHebrew(const std::vector<MarkupCell> &cells)
{
    return std::ranges::any_of(
        cells, [](const MarkupCell &cell) { return directionOf(cell.character) == DC_RIGHT_TO_LEFT; });
}

bool startsAtRight(const Symbols &text)
{
    const auto first =
        std::ranges::find_if(text, [](const Symbol &symbol) { return isStrong(directionOf(symbol)); });
    return first != text.end() && isRightToLeft(*first);
}

Symbols inCellOrder(Symbols line, bool startsAtRight)
{
    const auto first = std::ranges::find_if_not(line, &Symbol::isSpace);
    if (first == line.end() || (!startsAtRight && std::ranges::none_of(line, isRightToLeft)))
        return line;
    Symbols words(first, std::find_if_not(line.rbegin(), line.rend(), std::mem_fn(&Symbol::isSpace)).base());
    int cursor = 0;
    order(words, directionsOf(words), startsAtRight, cursor);
    std::ranges::copy(words, first);
    return line;
}

Symbols inCellOrder(const Symbols &line)
{
    return inCellOrder(line, startsAtRight(line));
}

bool orderLiveText(Symbols &text, const Encoding &encoding, int &cursor)
{
    if (std::ranges::none_of(text, isRightToLeft))
        return false;
    Directions directions;
    directions.reserve(text.size());
    for (const Symbol &symbol : text)
        directions.push_back(directionOf(encode(symbol, encoding).dots, encoding.font));
    const bool isFromRight = startsAtRight(directions);
    order(text, directions, isFromRight, cursor);
    return isFromRight;
}

// Turning a stretch round undoes itself.
std::u32string inReadingOrder(const std::u32string &cells)
{
    Symbols symbols;
    symbols.reserve(cells.size());
    for (const char32_t character : cells)
        symbols.push_back(Symbol::of(character));
    std::u32string text;
    for (const Symbol &symbol :
         inCellOrder(symbols, startsAtRight(Symbols(symbols.rbegin(), symbols.rend()))))
        text += symbol.value;
    return text;
}

std::optional<std::vector<MarkupCell>> textShowingAs(const std::vector<MarkupCell> &cells)
{
    Symbols shown;
    shown.reserve(cells.size());
    for (const MarkupCell &cell : cells)
        shown.push_back(cell.reference.isEmpty()
                            ? Symbol::of(cell.character)
                            : Symbol{.kind = Symbol::Kind::Dots, .name = &cell.reference});
    for (const bool isFromRight : {true, false}) {
        const Symbols text = inCellOrder(shown, isFromRight);
        if (inCellOrder(text) != shown)
            continue;
        std::vector<MarkupCell> found;
        found.reserve(text.size());
        for (const Symbol &symbol : text)
            found.push_back(symbol.name ? MarkupCell{0, *symbol.name} : MarkupCell{symbol.value, {}});
        return found;
    }
    return std::nullopt;
}

} // namespace dotcell

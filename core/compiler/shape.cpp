#include "core/compiler/shape.h"

#include "core/panel/repertoire.h"
#include "core/runtime/dc_format.h"

namespace dotcell {

std::string Numeral::textOf(int value) const
{
    std::string text(width, ' ');
    dc_format_number(text.data(), static_cast<uint8_t>(width), value, static_cast<uint8_t>(decimals),
                     static_cast<uint8_t>(flags));
    return text;
}

int Numeral::parts() const
{
    return flags & DC_THREE_PARTS ? 3 : flags & DC_TWO_PARTS ? 2 : 1;
}

Symbol BarShape::cellWith(int dots) const
{
    Glyph cell;
    for (int y = 0; y < Glyph::height; ++y) {
        for (int x = 0; x < Glyph::width; ++x)
            cell.setDot(x, y, isVertical ? y >= Glyph::height - dots : x < dots);
    }
    return Symbol::of(cell);
}

Symbols fitted(Symbols line, int width, Align align)
{
    const int spare = std::max(0, width - sizeOf(line));
    line.insert(line.begin(), spare * static_cast<int>(align) / 2, Symbol());
    line.resize(std::max(0, width));
    return line;
}

void append(Symbols &symbols, const Symbols &more)
{
    symbols.insert(symbols.end(), more.begin(), more.end());
}

QString textOf(const Symbols &symbols)
{
    QString text;
    for (const Symbol &symbol : symbols) {
        if (symbol.name)
            text += '{' + *symbol.name + '}';
        else if (symbol.kind == Symbol::Kind::Character || symbol.kind == Symbol::Kind::RomCharacter)
            text += characterText(symbol.value);
        else
            text += QStringLiteral("▒");
    }
    return text;
}

} // namespace dotcell

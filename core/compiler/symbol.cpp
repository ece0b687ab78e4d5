#include "core/compiler/symbol.h"

#include "core/panel/repertoire.h"

namespace dotcell {

namespace {

Encoded encodeCharacter(char32_t character, const Repertoire &repertoire, bool mayTakeSlot)
{
    const Rendition *rendition = repertoire.find(character);
    if (rendition && (rendition->code || mayTakeSlot))
        return {rendition->code, rendition->dots, std::nullopt, rendition->isCompromise};
    const char32_t substitute = mayTakeSlot ? substituteFor(character, repertoire) : fallbackMark;
    rendition = repertoire.find(substitute);
    return {rendition->code, rendition->dots, substitute};
}

} // namespace

Symbol Symbol::inFrame(size_t frame) const
{
    Symbol symbol = *this;
    symbol.dots = artwork->frames[frame][value];
    return symbol;
}

bool isRomCode(int code, Font font)
{
    return code >= (FontTable::of(font).hasLowGlyphs() ? slotCount : 0x10);
}

Encoded encode(const Symbol &symbol, Font font)
{
    const Repertoire &repertoire = Repertoire::of(font);
    const auto code = static_cast<uint8_t>(symbol.value);
    Encoded encoded;
    if (symbol.kind == Symbol::Kind::Dots)
        encoded = {repertoire.table().codeOf(symbol.dots), symbol.dots};
    else if (symbol.kind != Symbol::Kind::Code)
        encoded = encodeCharacter(symbol.value, repertoire, symbol.kind == Symbol::Kind::Character);
    else if (isRomCode(code, font))
        encoded = {code, repertoire.table().entry(code).dots};
    else
        encoded = encodeCharacter(0, repertoire, false);

    if (symbol.blinks && !encoded.dots.isBlank()) {
        encoded.code.reset();
        encoded.dots = encoded.dots.blinking();
    }
    return encoded;
}

} // namespace dotcell

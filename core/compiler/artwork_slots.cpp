#include "core/compiler/artwork_slots.h"

#include "core/compiler/symbol.h"

#include <QSet>

namespace dotcell {

namespace {

int slotsUnder(const Artwork &artwork, Font font)
{
    int most = 0;
    for (const std::vector<Glyph> &frame : artwork.frames) {
        QSet<Glyph> patterns;
        for (const Glyph &cell : frame) {
            if (!cell.isBlank() && !encode(Symbol::of(cell), font).code)
                patterns.insert(cell);
        }
        most = std::max(most, static_cast<int>(patterns.size()));
    }
    return most;
}

} // namespace

int slotsFor(const Artwork &artwork, const Hardware &hardware)
{
    int fewest = artwork.columns * artwork.rows;
    for (const Font font : hardware.font ? std::vector{*hardware.font} : hardware.usableFonts())
        fewest = std::min(fewest, slotsUnder(artwork, font));
    return fewest;
}

} // namespace dotcell

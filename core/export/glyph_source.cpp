#include "core/export/glyph_source.h"

#include "core/export/c_text.h"

namespace dotcell {

QString glyphAsC(const QString &name, const Artwork &artwork)
{
    const qsizetype count = std::ssize(artwork.frames) * artwork.rows * artwork.columns;
    const bool isSeveral = count > 1;
    // The prefix keeps a name such as "switch" or "3d" a valid one.
    QString source = "const uint8_t glyph_" + Identifiers().unique(name, "custom") +
                     (isSeveral ? QString("[%1]").arg(count) : QString()) + "[8] = {\n";
    for (int frame = 0; frame < std::ssize(artwork.frames); ++frame) {
        for (int cell = 0; cell < artwork.rows * artwork.columns; ++cell) {
            if (isSeveral)
                source += QString("    { /* frame %1, row %2, column %3 */\n")
                              .arg(frame + 1)
                              .arg(cell / artwork.columns + 1)
                              .arg(cell % artwork.columns + 1);
            const Glyph &glyph = artwork.frames[frame][cell];
            for (int y = 0; y < Glyph::height; ++y)
                source += QString(isSeveral ? 8 : 4, ' ') + "0x" + hex(glyph.rows[y]) + ", /* " +
                          glyph.rowArt(y) + " */\n";
            if (isSeveral)
                source += "    },\n";
        }
    }
    return source + "};\n";
}

} // namespace dotcell

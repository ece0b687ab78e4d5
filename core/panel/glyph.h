#pragma once

#include <QHashFunctions>
#include <QString>

#include <array>
#include <bit>
#include <cstdint>
#include <optional>

namespace dotcell {

/// The dots of one cell as CGRAM holds them: a byte for each row, top first, bit 4 leftmost.
struct Glyph
{
    static constexpr int width = 5;
    static constexpr int height = 8;
    static constexpr uint8_t dotBits = 0x1F;
    /// With CGRAM blink on, a US2066 blinks each row that has this bit.
    static constexpr uint8_t blinkBit = 0x80;

    std::array<uint8_t, height> rows{};

    static Glyph filled();
    /// From 16 hexadecimal digits.
    static Glyph fromHex(const char *digits);

    bool dot(int x, int y) const { return (rows[y] >> (width - 1 - x) & 1) != 0; }
    void setDot(int x, int y, bool lit);
    /// Reads five of `#` and `.`; false if `art` is anything else.
    bool setRow(int y, QStringView art);

    quint64 key() const { return std::bit_cast<quint64>(rows); }
    bool isBlank() const { return key() == 0; }
    Glyph blinking() const;
    QString rowArt(int y) const;
    QString toHex() const;

    bool operator==(const Glyph &other) const { return key() == other.key(); }
};

inline size_t qHash(const Glyph &glyph, size_t seed = 0)
{
    return ::qHash(glyph.key(), seed);
}

} // namespace dotcell

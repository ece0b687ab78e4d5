#include "core/panel/glyph.h"

#include <QByteArray>

namespace dotcell {

Glyph Glyph::filled()
{
    Glyph glyph;
    glyph.rows.fill(dotBits);
    return glyph;
}

Glyph Glyph::fromHex(const char *digits)
{
    const QByteArray bytes = QByteArray::fromHex(digits).left(height);
    Glyph glyph;
    std::copy(bytes.begin(), bytes.end(), glyph.rows.begin());
    return glyph;
}

void Glyph::setDot(int x, int y, bool lit)
{
    const int mask = 1 << (width - 1 - x);
    rows[y] = static_cast<uint8_t>(lit ? rows[y] | mask : rows[y] & ~mask);
}

bool Glyph::setRow(int y, QStringView art)
{
    if (art.size() != width || art.count(u'#') + art.count(u'.') != width)
        return false;
    for (int x = 0; x < width; ++x)
        setDot(x, y, art[x] == u'#');
    return true;
}

Glyph Glyph::blinking() const
{
    Glyph glyph = *this;
    for (uint8_t &row : glyph.rows) {
        if (row != 0)
            row |= blinkBit;
    }
    return glyph;
}

QString Glyph::rowArt(int y) const
{
    QString art;
    for (int x = 0; x < width; ++x)
        art += dot(x, y) ? '#' : '.';
    return art;
}

QString Glyph::toHex() const
{
    return QString::fromLatin1(
        QByteArray(reinterpret_cast<const char *>(rows.data()), height).toHex().toUpper());
}

} // namespace dotcell

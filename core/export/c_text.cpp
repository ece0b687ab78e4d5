#include "core/export/c_text.h"

#include "core/support/result.h"

#include <QRegularExpression>

namespace dotcell {

QString commentText(const QString &text)
{
    QString safe;
    for (const char32_t character : text.toStdU32String()) {
        const bool isPlain = character >= ' ' && character < 0x7F &&
                             std::u32string_view(U"*\\?").find(character) == std::u32string_view::npos;
        safe += isPlain ? QString(QChar(character)) : "<U+" + hex(character, 4) + '>';
    }
    return safe;
}

QString Identifiers::unique(const QString &name, const QString &fallback)
{
    static const QRegularExpression accents("\\p{M}");
    static const QRegularExpression others("[^a-z0-9]+");
    QString base = name.normalized(QString::NormalizationForm_KD)
                       .remove(accents)
                       .toLower()
                       .replace(others, " ")
                       .trimmed()
                       .replace(' ', '_');
    if (base.isEmpty())
        base = fallback;
    QString identifier = base;
    while (mTaken.contains(identifier))
        identifier = base + '_' + QString::number(++mRepeats[base] + 1);
    mTaken.insert(identifier);
    return identifier;
}

} // namespace dotcell

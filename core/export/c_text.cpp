#include "core/export/c_text.h"

#include "core/support/result.h"

#include <QRegularExpression>

namespace dotcell {

namespace {

/// It would be invisible, break the line, or make a reviewer see the code in another order.
bool isUnseen(char32_t character)
{
    constexpr char32_t nonJoiner = 0x200C;
    constexpr char32_t joiner = 0x200D;
    switch (QChar::category(character)) {
    case QChar::Other_Control:
    case QChar::Other_Surrogate:
    case QChar::Separator_Line:
    case QChar::Separator_Paragraph:
        return true;
    case QChar::Other_Format:
        return character != nonJoiner && character != joiner; // Persian and Indic words need these.
    default:
        return QChar::isNonCharacter(character);
    }
}

} // namespace

QString commentText(const QString &text)
{
    QString safe;
    char32_t before = 0;
    for (const char32_t character : text.toStdU32String()) {
        const bool marksComment = (before == '*' && character == '/') || (before == '/' && character == '*');
        const bool startsTrigraph = before == '?' && character == '?';
        if (marksComment || startsTrigraph || character == '\\' || isUnseen(character))
            safe += "<U+" + hex(character, 4) + '>';
        else
            safe += QString::fromUcs4(&character, 1);
        before = character;
    }
    return safe;
}

QString hexList(const std::vector<int> &bytes)
{
    QStringList items;
    for (const int byte : bytes)
        items << "0x" + hex(byte);
    return items.join(", ");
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

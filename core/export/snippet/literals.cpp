#include "core/export/snippet/literals.h"

#include "core/support/result.h"

#include <cctype>

namespace dotcell {

namespace {

bool isPrintable(uint8_t code)
{
    return code >= ' ' && code <= '~';
}

QString escaped(uint8_t code)
{
    if (!isPrintable(code))
        return "\\x" + hex(code);
    return code == '"' || code == '\\' ? '\\' + QString(QChar(code)) : QString(QChar(code));
}

/// Whether `code` would be read as one thing with what comes before it: a longer escape, a trigraph, or
/// what ESPHome replaces within a lambda.
bool wouldJoin(const QByteArray &before, uint8_t code)
{
    if (before.isEmpty())
        return false;
    return (!isPrintable(static_cast<uint8_t>(before.back())) && std::isxdigit(code)) ||
           (before.endsWith("??") && QByteArray("=/'()!<>-").contains(static_cast<char>(code))) ||
           (before.endsWith('$') && (std::isalnum(code) || code == '{' || code == '_')) ||
           (before.endsWith("id") && code == '(');
}

} // namespace

QString cString(const QByteArray &codes)
{
    QString literal = "\"";
    for (qsizetype at = 0; at < codes.size(); ++at) {
        const auto code = static_cast<uint8_t>(codes[at]);
        if (wouldJoin(codes.left(at), code))
            literal += "\" \"";
        literal += escaped(code);
    }
    return literal + '"';
}

QString pythonString(const QByteArray &codes)
{
    QString literal = "\"";
    for (const char code : codes)
        literal += escaped(static_cast<uint8_t>(code));
    return literal + '"';
}

QString remark(const QString &text)
{
    std::u32string safe;
    for (const char32_t character : text.toStdU32String()) {
        const QChar::Category category = QChar::category(character);
        const bool breaksLine = category == QChar::Separator_Line || category == QChar::Separator_Paragraph;
        safe += QChar::isPrint(character) && !breaksLine ? character : U' ';
    }
    return QString::fromStdU32String(safe)
        .replace('\\', QChar(0x29F5))
        .replace("*/", "* /")
        .replace("/*", "/ *")
        .replace("?\?/", "?? /")
        .replace("coding:", "coding :") // Python would take these two for the file's encoding.
        .replace("coding=", "coding =");
}

} // namespace dotcell

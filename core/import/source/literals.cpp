#include "core/import/source/literals.h"

#include "core/panel/glyph.h"

#include <QRegularExpression>

#include <algorithm>

namespace dotcell::source {

namespace {

constexpr int longestNumber = 80;

struct Form
{
    QRegularExpression pattern; ///< Its first group is the digits.
    int base;
    Spelling spelling;
};

const std::vector<Form> &numberForms()
{
    const auto form = [](const QString &pattern, int base, Spelling spelling) {
        const QString typeSuffix = "(?:_?[ui](?:8|16|32|64|size)|u?l{0,2}|lu|n|u?y)";
        return Form{QRegularExpression("^(?|" + pattern + ')' + typeSuffix + "(?!\\w)",
                                       QRegularExpression::CaseInsensitiveOption),
                    base, spelling};
    };
    static const std::vector<Form> forms{
        form(R"((?:0x|&h|\d*'h|16#)([\da-f_]+)#?|\$([\da-f]{1,4})|(\d[\da-f]*)h|[hx]['"]([\da-f]{1,2})['"])",
             16, Spelling::Hex),
        form(R"((?:0b|&b|\d*'b|2#)([01_]+(?:'[01]+)*)#?|%([01_]{4,})|(?-i:B)([01]{1,8})|b([01]{5}|[01]{8})|)"
             R"(([01]+)b|b'([01]{1,8})')",
             2, Spelling::Binary),
        form(R"((?:0o|&o)([0-7_]+))", 8, Spelling::Decimal),
        form(R"(([01]{5}|[01]{8})(?!\.\d))", 2, Spelling::Bits),
        form(R"((\d+\.\d+)(?:e[-+]?\d+)?f?)", 10, Spelling::Decimal),
        form(R"(d'(\d+)'|\d*'d(\d+)|(\d[\d_]*)d?)", 10, Spelling::Decimal)};
    return forms;
}

int byteOf(const QString &digits, int base)
{
    bool ok = false;
    const uint number = digits.toUInt(&ok, base);
    return ok && number < Value::noByte ? static_cast<int>(number) : Value::noByte;
}

/// Most numbers are plain ones, and a large table has millions.
std::optional<Literal> plainNumber(QStringView text)
{
    const bool isHex = text.startsWith(u"0x");
    qsizetype end = 0;
    while (end < text.size() && text[end].isLetterOrNumber())
        ++end;
    const QStringView digits = text.first(end).sliced(isHex ? 2 : 0);
    bool ok = false;
    const int number = digits.toInt(&ok, isHex ? 16 : 10);
    if (!ok || digits.size() > 3 || !QStringView(u", \n)]}").contains(text.mid(end, 1)) ||
        (!isHex && digits.size() > 1 && digits.front() == u'0'))
        return std::nullopt;
    return Literal{{std::min(number, Value::noByte), isHex ? Spelling::Hex : Spelling::Decimal,
                    static_cast<int>(digits.size())},
                   end};
}

std::vector<Value> escapedBytes(const QString &body)
{
    static const QRegularExpression part(
        R"(\\x([\da-fA-F]{1,2})|\\u(00[\da-fA-F]{2})|\\([0-7]{1,3})|\\([abtnvfre])|([ -~]))");
    std::vector<Value> values;
    qsizetype numeric = 0;
    for (const QRegularExpressionMatch &match : part.globalMatch(body)) {
        const int group = match.lastCapturedIndex();
        const QString text = match.captured(group);
        const int number = group <= 3   ? byteOf(text, group == 3 ? 8 : 16)
                           : group == 4 ? "\a\b\t\n\v\f\r\x1B"[QStringView(u"abtnvfre").indexOf(text)]
                                        : text.front().unicode();
        numeric += group <= 3;
        values.push_back({number, Spelling::Escape});
    }
    return numeric * 3 > std::ssize(values) ? values : std::vector<Value>();
}

/// Blanks are dark dots in a part of five characters, and else only stand between dots.
QStringList rowsOfPart(const QString &part)
{
    if (part.size() == Glyph::width)
        return {part};
    const QString packed = QString(part).remove(' ').remove('\t');
    if (packed.size() != Glyph::width * Glyph::height)
        return packed.isEmpty() ? QStringList() : QStringList{packed};
    QStringList rows;
    for (qsizetype at = 0; at < packed.size(); at += Glyph::width)
        rows << packed.sliced(at, Glyph::width);
    return rows;
}

std::vector<Value> artRows(const QString &body)
{
    static const QRegularExpression gap(R"(\\n|[:|/,;])");
    if (const auto row = body.size() == Glyph::width ? artRow(body) : std::nullopt)
        return {*row};
    std::vector<Value> rows;
    const QStringList lines = body.split('\n');
    for (int line = 0; line < lines.size(); ++line) {
        for (const QString &part : lines[line].split(gap, Qt::SkipEmptyParts)) {
            for (const QString &art : rowsOfPart(part)) {
                auto row = artRow(art);
                if (!row)
                    return {};
                row->line = line;
                row->isBeside = !rows.empty() && rows.back().line == line;
                rows.push_back(*row);
            }
        }
    }
    return rows;
}

/// As in "04040A0A11110E00" or "4, 4, 10, 10, 17, 17, 14, 0".
std::vector<Value> listedBytes(const QString &body)
{
    static const QRegularExpression packed(R"(^(?:[01][\da-fA-F] ?){8}$)");
    static const QRegularExpression gap("[, ]+");
    std::vector<Value> values;
    if (packed.match(body).hasMatch()) {
        for (const char byte : QByteArray::fromHex(body.toLatin1()))
            values.push_back({byte, Spelling::Hex, 2});
        return values;
    }
    if (body.count(',') != Glyph::height - 1)
        return {};
    for (const QString &part : body.split(gap, Qt::SkipEmptyParts)) {
        const auto literal = numberAt(part, false);
        if (!literal || literal->length != part.size())
            return {};
        values.push_back(literal->value);
    }
    return values;
}

} // namespace

std::optional<Literal> numberAt(QStringView text, bool hasOctal)
{
    const QStringView rest = text.left(longestNumber);
    const bool hasPrefix = rest.size() > 1 && QStringView(u"$%&BbHhXxDd'").contains(rest[0]) &&
                           (!rest[0].isLetter() || QStringView(u"01'\"").contains(rest[1]));
    if (!hasPrefix && !rest[0].isDigit())
        return std::nullopt;
    if (const auto plain = hasPrefix ? std::nullopt : plainNumber(rest))
        return plain;
    const QString subject = rest.toString();
    for (const Form &form : numberForms()) {
        const QRegularExpressionMatch match = form.pattern.match(subject);
        if (!match.hasMatch())
            continue;
        const QString digits = match.captured(1).remove('_').remove('\'');
        const bool isOctal = hasOctal && form.base == 10 && digits.startsWith('0') && !digits.contains('8') &&
                             !digits.contains('9');
        return Literal{
            {byteOf(digits, isOctal ? 8 : form.base), form.spelling, static_cast<int>(digits.size())},
            match.capturedLength()};
    }
    return std::nullopt;
}

std::optional<Value> artRow(QStringView text)
{
    constexpr QStringView lit = u"#*Xx@Oo1█▓■●";
    constexpr QStringView dark = u". _-0░□○·";
    if (text.size() < Glyph::width)
        return std::nullopt;
    int number = 0;
    std::array<QChar, 2> signs;
    for (const QChar dot : text) {
        QChar &sign = signs[lit.contains(dot)];
        if ((!lit.contains(dot) && !dark.contains(dot)) || (!sign.isNull() && sign != dot))
            return std::nullopt;
        sign = dot;
        number = std::min(number * 2 + lit.contains(dot), Value::noByte);
    }
    const bool isByte = text.size() == 8 && text.count(u'0') + text.count(u'1') == 8;
    if (isByte)
        return Value{number, Spelling::Binary, 8};
    return Value{text.size() == Glyph::width ? number : Value::noByte, Spelling::Art, Glyph::width};
}

std::vector<Value> valuesInString(const QString &body)
{
    std::vector<Value> values = listedBytes(body);
    if (values.empty())
        values = artRows(body);
    return values.empty() && body.contains('\\') ? escapedBytes(body) : values;
}

int iconRowOf(QStringView word)
{
    return word.size() == 4 && word.startsWith(u"row", Qt::CaseInsensitive) ? word[3].digitValue() : 0;
}

std::vector<Value> iconRows(QStringView body)
{
    std::vector<Value> rows;
    for (const QStringView frame : body.chopped(body.endsWith(u'|')).split(u'|')) {
        if (frame.size() > Glyph::height)
            return {}; // A row of text, in the format of old versions.
        Value &row = rows.emplace_back(Value{0, Spelling::Art, Glyph::width, 0, !rows.empty()});
        for (const QChar dot : frame.right(Glyph::width))
            row.number = row.number * 2 + (dot == u'*');
    }
    return rows;
}

} // namespace dotcell::source

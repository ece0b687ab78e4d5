#include "core/import/sketch/formats.h"

#include <QRegularExpression>

#include <algorithm>

namespace dotcell::sketch {

namespace {

/// One conversion of printf(), such as %-5.2f.
struct Field
{
    QString flags;
    size_t width = 0;
    std::optional<size_t> precision;
    QChar kind;
};

/// Zeros go between a sign and its digits.
std::u32string withZeros(std::u32string number, size_t width)
{
    return number.insert(number.starts_with(U'-') ? 1 : 0, width - std::min(width, number.size()), U'0');
}

std::u32string integerCells(qint64 number, const Field &field)
{
    QString digits = QString::number(std::abs(number), field.kind.toLower() == u'x' ? 16 : 10);
    if (field.kind.isUpper())
        digits = digits.toUpper();
    std::u32string cells = withZeros(digits.toStdU32String(), field.precision.value_or(0));
    if (number < 0)
        cells.insert(0, U"-");
    return cells;
}

/// Before they are padded to the field's width.
std::u32string cellsOf(const Term &value, const Field &field)
{
    if (field.kind == u'c')
        return value.written();
    if (field.kind == u's' && value.text)
        return value.text->substr(0, field.precision.value_or(std::u32string::npos));
    // What a negative number is without its sign depends on the board's int.
    const QStringView kinds = value.number < 0 ? QStringView(u"di") : QStringView(u"diuxX");
    if (value.number && kinds.contains(field.kind))
        return integerCells(*value.number, field);
    size_t guess = field.width;
    if (guess == 0)
        guess = Term().printed().size() + (field.precision > 0U ? 1 + field.precision.value_or(0) : 0);
    return std::u32string().append(guess, unknownCell);
}

std::u32string padded(std::u32string cells, const Field &field)
{
    const size_t padding = field.width - std::min(field.width, cells.size());
    if (field.flags.contains(u'-'))
        return cells.append(padding, U' ');
    return field.flags.contains(u'0') ? withZeros(cells, field.width) : cells.insert(0, padding, U' ');
}

} // namespace

Term formatted(std::span<const Term> arguments)
{
    static const QRegularExpression conversion(
        R"(^%(?<flags>[-+ 0#]*)(?<width>\d{0,2})(?:\.(?<precision>\d{1,2}))?[hlz]*(?<kind>[a-zA-Z%]))");
    constexpr size_t longestConversion = 10;
    if (arguments.empty() || !arguments.front().text)
        return {};
    const std::u32string format = arguments.front().printed();
    std::u32string text;
    size_t next = 1;
    for (size_t at = 0; at < format.size();) {
        const auto match = conversion.match(QString::fromStdU32String(format.substr(at, longestConversion)));
        if (!match.hasMatch() || match.captured("kind") == u"%") {
            text += format[at];
            at += match.hasMatch() ? match.capturedLength() : 1;
            continue;
        }
        at += match.capturedLength();
        Field field{
            match.captured("flags"), match.captured("width").toUInt(), {}, match.captured("kind").front()};
        if (!match.captured("precision").isEmpty())
            field.precision = match.captured("precision").toUInt();
        text += padded(cellsOf(next < arguments.size() ? arguments[next] : Term(), field), field);
        ++next;
    }
    return textOf(text);
}

Term inFormat(const Term &term, QStringView format)
{
    static const QHash<QStringView, int> namedBases{{u"BIN", 2}, {u"OCT", 8}, {u"HEX", 16}};
    constexpr int highestBase = 36;
    bool isNumber = false;
    const int number = format.toInt(&isNumber);
    const int decimals = std::clamp(number, 0, 9);
    if (term.fraction)
        return {.text = QString::number(*term.fraction, 'f', isNumber ? decimals : 2).toStdU32String()};
    const int base = namedBases.value(format, number);
    if (term.number >= 0 && base >= 2 && base <= highestBase)
        return {.text = QString::number(term.number.value_or(0), base).toUpper().toStdU32String()};
    if (number > 0 && number == decimals)
        return {.text = Term().printed() + std::u32string(1 + decimals, unknownCell)};
    return format == u"DEC" || base == 10 ? term : Term();
}

} // namespace dotcell::sketch

#include "tests/fuzz/targets.h"

#include <QSet>

#include <cctype>

namespace dotcell {

namespace {

const QByteArrayList edgeNumbers =
    QByteArray(
        "0 1 2 3 4 5 7 8 9 10 16 20 39 40 41 64 80 127 128 255 256 1000 4096 60000 65535 65536 86400000 "
        "2147483647 2147483648 4294967296 9223372036854775807 99999999999999999999 -1 -2147483648 1e9 0.5")
        .split(' ');
const QByteArrayList oddWords{"",  " ",  "\\n", "{", "}",  "{{",      "*/",      "\\\"",
                              "é", "ガ", "😀",   "Ж", "%1", "\\u0000", "e\u0301", "\u202E"};

bool isWordByte(char byte)
{
    return byte < 0 || std::isalnum(byte) != 0 || byte == '-' || byte == '_';
}

QByteArrayList sorted(const QSet<QByteArray> &set)
{
    QByteArrayList list = set.values();
    std::sort(list.begin(), list.end());
    return list;
}

} // namespace

WordMutator::WordMutator(const QByteArrayList &seeds)
{
    QSet<QByteArray> words;
    QSet<QByteArray> lines;
    for (const QByteArray &seed : seeds) {
        for (const QByteArray &line : seed.split('\n'))
            lines.insert(line + '\n');
        for (const char *at = seed.begin(); at != seed.end();) {
            const char *end = std::find_if_not(at, seed.end(), isWordByte);
            if (std::isdigit(static_cast<uint8_t>(*at)) == 0)
                words.insert({at, end - at});
            at = std::find_if(end, seed.end(), isWordByte);
        }
    }
    mWords = sorted(words);
    mLines = sorted(lines);
}

QByteArray WordMutator::mutate(QByteArray input, std::mt19937 &random) const
{
    const auto below = [&random](qsizetype count) { return static_cast<qsizetype>(random() % count); };
    const auto anyOf = [&below](const QByteArrayList &list) { return list[below(list.size())]; };
    const qsizetype at = below(input.size() + 1);
    const qsizetype lineStart = input.left(at).lastIndexOf('\n') + 1;
    const qsizetype lineSize = std::max(input.indexOf('\n', at) + 1, lineStart) - lineStart;
    switch (below(8)) {
    case 0:
        return input.insert(lineStart, anyOf(mLines));
    case 1:
        return input.remove(lineStart, lineSize);
    case 2:
        return input.insert(lineStart, input.mid(lineStart, lineSize).repeated(1 + below(9)));
    default:
        break;
    }
    const char *word = std::find_if(input.cbegin() + at, input.cend(), isWordByte);
    while (word != input.cbegin() && isWordByte(word[-1]))
        --word;
    const qsizetype size = std::find_if_not(word, input.cend(), isWordByte) - word;
    const bool isNumber = size > 0 && std::isdigit(static_cast<uint8_t>(word[size - 1])) != 0;
    const QByteArray other = isNumber && below(4) > 0 ? anyOf(edgeNumbers)
                             : below(4) > 0           ? anyOf(mWords)
                                                      : anyOf(oddWords);
    return input.replace(word - input.cbegin(), size, other);
}

} // namespace dotcell

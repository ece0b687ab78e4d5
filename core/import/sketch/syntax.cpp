#include "core/import/sketch/syntax.h"

#include <algorithm>

namespace dotcell::sketch {

namespace {

/// The token after these words, or -1 if they do not stand at `at`. An empty word stands for any.
qsizetype afterWords(const Tokens &tokens, qsizetype at, std::initializer_list<QStringView> words)
{
    for (const QStringView word : words) {
        if (!word.isEmpty() && tokens[at].text != word)
            return -1;
        ++at;
    }
    return at;
}

/// The colon that ends the label at `at`. Those of a scope, as in Page::Info, come in pairs.
qsizetype colonOfLabel(const Tokens &tokens, qsizetype at, qsizetype end)
{
    while (at < end && (!tokens[at].is(u':') || tokens[at + 1].is(u':')))
        at += tokens[at].is(u':') ? 2 : 1;
    return at;
}

} // namespace

std::vector<Range> partsWithin(const Tokens &tokens, qsizetype open, char16_t separator)
{
    std::vector<Range> parts;
    const qsizetype close = tokens[open].partner;
    for (qsizetype start = open + 1, at = start; at <= close && close > open + 1;
         at = std::max(at, tokens[at].partner) + 1) {
        if (at == close || tokens[at].is(separator)) {
            parts.push_back({start, at});
            start = at + 1;
        }
    }
    return parts;
}

bool isControl(const Token &token)
{
    static const QStringList words{"if", "for", "while", "switch", "catch"};
    return token.isWord() && words.contains(token.text);
}

std::vector<Label> labelsWithin(const Tokens &tokens, qsizetype open)
{
    std::vector<Label> labels;
    const qsizetype close = tokens[open].partner;
    for (qsizetype at = open + 1; at < close; at = std::max(at, tokens[at].partner) + 1) {
        const bool isDefault = tokens[at].text == u"default";
        if (!tokens[at].isWord() || (!isDefault && tokens[at].text != u"case"))
            continue;
        if (!labels.empty())
            labels.back().statements.end = at;
        const qsizetype colon = colonOfLabel(tokens, at, close);
        labels.push_back({isDefault, {at + 1, colon}, {colon + 1, close}});
        at = colon;
    }
    return labels;
}

bool padsNumber(const Tokens &tokens, qsizetype body)
{
    constexpr qsizetype comparisonLength = 3;
    if (afterWords(tokens, body - comparisonLength, {u"<", {}, u")"}) < 0)
        return false;
    const bool hasBraces = tokens[body].is(u'{');
    for (const QStringView padding : {u"0", u" "}) {
        qsizetype end =
            afterWords(tokens, hasBraces ? body + 1 : body, {{}, u".", u"print", u"(", padding, u")", u";"});
        if (end >= 0 && hasBraces)
            end = afterWords(tokens, end, {u"}"});
        if (end >= 0)
            return tokens[end].text != u"else";
    }
    return false;
}

} // namespace dotcell::sketch

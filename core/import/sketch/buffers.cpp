#include "core/import/sketch/buffers.h"

#include "core/import/sketch/formats.h"

namespace dotcell::sketch {

namespace {

/// Without the ending of a form that reads from flash.
QStringView plainName(const Token &function)
{
    return function.text.endsWith(u"_P") ? function.text.chopped(2) : function.text;
}

/// The object whose method is named at `at`.
Range objectOf(qsizetype at)
{
    return {at - 2, at - 1};
}

Term joined(const Term &text, const Term &more)
{
    return textOf(text.printed() + more.printed());
}

} // namespace

QStringView bufferOfCall(const Tokens &tokens, qsizetype at)
{
    static const QStringList changingMethods{"concat", "replace",     "remove",     "setCharAt",
                                             "trim",   "toUpperCase", "toLowerCase"};
    static const QHash<QStringView, size_t> bufferArguments{
        {u"sprintf", 0}, {u"snprintf", 0}, {u"strcpy", 0},  {u"strncpy", 0},    {u"strcat", 0},
        {u"strncat", 0}, {u"memcpy", 0},   {u"memset", 0},  {u"itoa", 1},       {u"ltoa", 1},
        {u"utoa", 1},    {u"ultoa", 1},    {u"dtostrf", 3}, {u"toCharArray", 0}};
    if (!tokens[at].isWord() || !tokens[at + 1].is(u'('))
        return {};
    const QStringView name = plainName(tokens[at]);
    if (tokens[at - 1].is(u'.') && changingMethods.contains(name))
        return tokens[objectOf(at).start].text;
    if (!bufferArguments.contains(name))
        return {};
    const std::vector<Range> arguments = partsWithin(tokens, at + 1);
    const size_t buffer = bufferArguments[name];
    return buffer < arguments.size() ? tokens[arguments[buffer].start].text : QStringView();
}

Term bufferAfterCall(const Tokens &tokens, const Terms &terms, qsizetype at)
{
    constexpr qint64 widest = 40;
    const QStringView name = plainName(tokens[at]);
    std::vector<Term> arguments = terms.argumentsOf(at + 1);
    arguments.resize(std::max<size_t>(arguments.size(), 3));
    if (name == u"sprintf" || name == u"snprintf")
        return formatted(std::span(arguments).subspan(name == u"sprintf" ? 1 : 2));
    if (name == u"strcpy")
        return arguments[1];
    if (name == u"strcat")
        return joined(arguments[0], arguments[1]);
    if (name == u"concat")
        return joined(terms.evaluate(objectOf(at)), arguments[0]);
    if (name == u"toCharArray")
        return terms.evaluate(objectOf(at));
    if (name == u"dtostrf" && arguments[1].number.value_or(0) != 0)
        return textOf(
            std::u32string(std::min(std::abs(arguments[1].number.value_or(0)), widest), unknownCell));
    return {};
}

} // namespace dotcell::sketch

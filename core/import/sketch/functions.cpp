#include "core/import/sketch/functions.h"

#include <algorithm>

namespace dotcell::sketch {

namespace {

constexpr qsizetype mostOverloads = 16;

std::vector<Parameter> parametersWithin(const Tokens &tokens, qsizetype open)
{
    std::vector<Parameter> parameters;
    for (const Range part : partsWithin(tokens, open)) {
        qsizetype name = part.start;
        while (name + 1 < part.end && !tokens[name + 1].isOneOf(u"[="))
            ++name;
        if (tokens[name].text != u"void")
            parameters.push_back(
                {tokens[name].text, tokens[name - 1].isOneOf(u"&*") || tokens[name + 1].is(u'[')});
    }
    return parameters;
}

} // namespace

qsizetype bodyOf(const Tokens &tokens, qsizetype at)
{
    if (!tokens[at].isWord() || !tokens[at + 1].is(u'(') || tokens[at + 1].partner < 0 ||
        isControl(tokens[at]))
        return -1;
    qsizetype body = tokens[at + 1].partner + 1;
    if (tokens[body].text == u"const" || tokens[body].text == u"override")
        ++body;
    return tokens[body].is(u'{') ? body : -1;
}

Functions::Functions(const Tokens &tokens)
{
    for (qsizetype at = 0; at < tokens.size(); ++at) {
        const qsizetype body = bodyOf(tokens, at);
        if (body < 0)
            continue;
        if (mByName.count(tokens[at].text) < mostOverloads)
            mByName.insert(tokens[at].text, mAll.size());
        mAll.push_back({tokens[at].text, parametersWithin(tokens, at + 1), body});
    }
}

const Function *Functions::find(QStringView name, size_t argumentCount) const
{
    // Spare parameters may have defaults; spare arguments can only belong to another function.
    const auto misfit = [this, argumentCount](size_t index) {
        const size_t count = mAll[index].parameters.size();
        return std::pair(count < argumentCount, count);
    };
    const QList<size_t> named = mByName.values(name);
    return named.isEmpty() ? nullptr : &mAll[std::ranges::min(named, {}, misfit)];
}

} // namespace dotcell::sketch

#include "core/import/source/expressions.h"

#include "core/import/source/vocabulary.h"
#include "core/panel/glyph.h"

#include <algorithm>

namespace dotcell::source {

namespace {

constexpr int deepest = 6;
constexpr int mostRepeats = 64; ///< All of CGRAM.
constexpr size_t longestPart = 256;

/// From the loosest to the tightest. The shifts are written twice.
constexpr QStringView operators = u"|^&<>+";

int apply(QChar operation, int left, int right)
{
    if (left == Value::noByte || right == Value::noByte)
        return Value::noByte;
    const int places = std::min(right, 8);
    const int results[] = {left | right,   left ^ right,   left & right,
                           left << places, left >> places, left + right};
    return std::min(results[operators.indexOf(operation)], Value::noByte);
}

void repeat(Expressions::List &list, int times)
{
    const std::vector<Value> once = list.values;
    list.isWorkedOut = true;
    list.isPartial = list.isPartial || times > mostRepeats || once.size() > longestPart;
    list.values.resize(times == 0 ? 0 : once.size());
    for (int copy = 1; copy < times && !list.isPartial; ++copy)
        list.values.insert(list.values.end(), once.begin(), once.end());
}

} // namespace

Expressions::Expressions(const Tokens &tokens) : mTokens(tokens)
{
    for (qsizetype at = 0; at < tokens.size(); ++at) {
        if (!tokens[at].isWord())
            continue;
        const bool isMacro = tokens[at - 1].text == u"define";
        const bool isAssigned =
            tokens[at + 1].is(u'=') || tokens[at + 1].text.compare(u"equ", Qt::CaseInsensitive) == 0;
        const qsizetype number = at + (isMacro ? 1 : 2);
        if ((!isMacro && !isAssigned) || !tokens[number].isNumber())
            continue;
        const Token &next = tokens[number + 1];
        Value value = tokens[number].value;
        const bool isBinary = value.spelling == Spelling::Binary || value.spelling == Spelling::Art;
        const bool isConstant = isMacro || isBinary || tokens[at].text.toString().isUpper();
        value.spelling = isBinary ? value.spelling : Spelling::Named;
        if (isConstant && (next.is(u';') || (next.line() != value.line && !next.isNumber())))
            mConstants.insert(tokens[at].text, value);
    }
}

qsizetype Expressions::afterCast(qsizetype at) const
{
    const auto isType = [this](qsizetype index) {
        return mTokens[index].isWord() && isTypeWord(mTokens[index].text);
    };
    if (mTokens[at].isWord()) {
        const qsizetype open = mTokens[at + 1].is(u'<') && mTokens[at + 3].is(u'>') ? at + 4 : at + 1;
        return mTokens[open].is(u'(') && isType(at) ? open : at;
    }
    const qsizetype close = mTokens[at + 2].is(u')') ? at + 2 : at + 3;
    return mTokens[at].is(u'(') && mTokens[close].is(u')') && isType(at + 1) ? close + 1 : at;
}

std::optional<Expressions::Item> Expressions::operand(qsizetype at, int depth) const
{
    at = afterCast(at);
    const Token &token = mTokens[at];
    if (token.isNumber())
        return Item{token.value, at + 1};
    if (token.isWord()) {
        const Token &next = mTokens[at + 1];
        if (!mConstants.contains(token.text) || next.is(u'[') || next.is(u'(') || next.is(u'=') ||
            next.isNumber())
            return std::nullopt;
        Value value = mConstants.value(token.text);
        value.line = token.line();
        return Item{value, at + 1};
    }
    if (depth >= deepest || (!token.is(u'(') && !token.is(u'~') && !token.is(u'-')))
        return std::nullopt;
    auto item = token.is(u'(') ? expression(at + 1, 0, depth + 1) : operand(at + 1, depth + 1);
    if (!item || (token.is(u'(') && !mTokens[item->end].is(u')')))
        return std::nullopt;
    if (token.is(u'('))
        ++item->end;
    else if (token.is(u'-'))
        item->value.number = Value::noByte;
    else if (token.is(u'~') && item->value.number != Value::noByte)
        item->value.number ^= item->value.isDrawn() ? 0x1F : 0xFF;
    return item;
}

std::optional<Expressions::Item> Expressions::expression(qsizetype at, int lowestRank, int depth) const
{
    auto left = operand(at, depth);
    while (left) {
        const Token &token = mTokens[left->end];
        if (token.text == u"as" && isTypeWord(mTokens[left->end + 1].text)) {
            left->end += 2;
            continue;
        }
        if (token.is(u'.') && mTokens[left->end + 1].text.endsWith(u"Byte") &&
            mTokens[left->end + 3].is(u')')) {
            left->end += 4; // Kotlin's .toByte()
            continue;
        }
        const int rank =
            token.kind == Token::Kind::Mark ? static_cast<int>(operators.indexOf(token.text)) : -1;
        const bool isShift = token.is(u'<') || token.is(u'>');
        // Between strings, + joins.
        if (rank < lowestRank || (isShift && mTokens[left->end + 1].text != token.text) ||
            left->value.spelling == Spelling::Art || left->value.spelling == Spelling::Escape)
            break;
        const auto right = expression(left->end + 1 + isShift, rank + 1, depth);
        if (!right)
            break;
        left->value.number = apply(token.text.front(), left->value.number, right->value.number);
        left->end = right->end;
    }
    return left;
}

std::optional<Expressions::List> Expressions::plainList(qsizetype at, int depth) const
{
    const Token &token = mTokens[at];
    List list{{}, at};
    if (token.value.spelling == Spelling::Escape) {
        while (list.values.size() < longestPart && mTokens[list.end].text.data() == token.text.data())
            list.values.push_back(mTokens[list.end++].value);
        return list;
    }
    if (token.isWord() && mTokens[at + 1].is(u'(')) {
        if (token.text.startsWith(u"byte") && token.text != u"byte" && mTokens[at + 1].partner == at + 3 &&
            mTokens[at + 2].value.number == Glyph::height)
            return List{std::vector<Value>(Glyph::height), at + 4, true};
        auto inner = depth < deepest && isTypeWord(token.text) ? sum(at + 2, depth + 1) : std::nullopt;
        if (!inner || inner->end != mTokens[at + 1].partner)
            return std::nullopt;
        ++inner->end;
        return inner;
    }
    if (token.isWord() && mLists.contains(token.text) && !mTokens[at + 1].isOneOf(u"[."))
        return List{mLists[token.text].values, at + 1, false, mLists[token.text].isPartial};
    if (token.partner < at)
        return std::nullopt;
    while (list.values.size() < longestPart && (list.end == at || mTokens[list.end].is(u','))) {
        const auto item = itemAt(++list.end);
        if (!item)
            break;
        list.values.push_back(item->value);
        list.end = item->end;
    }
    if (token.is(u'[') && mTokens[list.end].is(u';') && mTokens[list.end + 1].isNumber()) {
        repeat(list, mTokens[list.end + 1].value.number);
        list.end += 2;
    }
    const bool isOneNumber = token.is(u'(') && list.values.size() == 1 && !mTokens[list.end - 1].is(u',');
    if (list.end != token.partner || isOneNumber || list.values.empty())
        return std::nullopt;
    ++list.end;
    return list;
}

std::optional<Expressions::List> Expressions::product(qsizetype at, int depth) const
{
    const auto factor = mTokens[at + 1].is(u'*') ? operand(at, 0) : std::nullopt;
    const bool startsWithCount = factor && factor->value.spelling != Spelling::Escape;
    auto list = plainList(startsWithCount ? at + 2 : at, depth);
    if (list && startsWithCount)
        repeat(*list, factor->value.number);
    if (list && mTokens[list->end].is(u'*') && !mTokens[list->end].startsLine) {
        const auto count = operand(list->end + 1, 0);
        repeat(*list, count ? count->value.number : Value::noByte);
        list->end = count ? count->end : list->end + 2;
    }
    return list;
}

std::optional<Expressions::List> Expressions::sum(qsizetype at, int depth) const
{
    auto list = product(at, depth);
    while (list && mTokens[list->end].is(u'+')) {
        const auto part =
            std::ssize(list->values) <= mostWorkedOutRows ? product(list->end + 1, depth) : std::nullopt;
        list->isPartial = list->isPartial || !part || part->isPartial;
        if (!part)
            break;
        list->values.insert(list->values.end(), part->values.begin(), part->values.end());
        list->end = part->end;
        list->isWorkedOut = true;
    }
    return list;
}

std::optional<Expressions::List> Expressions::listAt(qsizetype at)
{
    // Brackets after a name or after other brackets are a subscript or a call.
    const Token &before = mTokens[at - 1];
    if (!mTokens[at].startsLine && ((before.isWord() && before.text != u"return") || before.isOneOf(u"]).")))
        return std::nullopt;
    auto list = sum(at, 0);
    if (before.is(u'=') && list && list->values.size() <= longestPart && !mTokens[at].is(u'{'))
        mLists.insert(mTokens[at - 2].text, *list);
    else if (before.is(u'='))
        mLists.remove(mTokens[at - 2].text);
    return list;
}

} // namespace dotcell::source

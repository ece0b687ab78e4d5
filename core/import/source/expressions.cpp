#include "core/import/source/expressions.h"

#include "core/import/source/vocabulary.h"

#include <algorithm>

namespace dotcell::source {

namespace {

constexpr int deepest = 6;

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
    if (!item || (token.is(u'(') && !mTokens[item->end++].is(u')')))
        return std::nullopt;
    if (token.is(u'-'))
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

} // namespace dotcell::source

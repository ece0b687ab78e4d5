#include "core/import/sketch/terms.h"

#include "core/import/sketch/buffers.h"
#include "core/import/source/vocabulary.h"
#include "core/panel/repertoire.h"

#include <QRegularExpression>

namespace dotcell::sketch {

namespace {

constexpr int deepest = 40;
constexpr qsizetype longestExpression = 1000; ///< In tokens.
constexpr size_t longestText = 200;
constexpr qint64 largest = 1LL << 31;

Term cellOf(char32_t cell)
{
    return cell == unknownCell ? characterOf({}) : Term{cell % firstCode, std::u32string(1, cell)};
}

Term numberOf(qint64 number)
{
    return std::abs(number) <= largest ? Term{number} : Term();
}

std::u32string unescaped(QStringView body)
{
    static const QRegularExpression part(
        R"(\\x([\da-fA-F]{1,2})|\\([0-7]{1,3})|\\u([\da-fA-F]{4})|\\([abfnrtv])|\\(.)|([^\\]+))");
    std::u32string text;
    for (const QRegularExpressionMatch &match : part.globalMatch(body.left(4 * longestText).toString())) {
        const int group = match.lastCapturedIndex();
        const QString found = match.captured(group);
        if (group <= 2)
            text += firstCode + found.toUInt(nullptr, group == 1 ? 16 : 8) % 0x100;
        else if (group == 3)
            text += normaliseText(QChar(found.toUShort(nullptr, 16)));
        else if (group > 4)
            text += normaliseText(found);
    }
    return text;
}

/// How tightly an operator binds, from the loosest.
enum class Rank { Choice, Bits, Comparison, Sum, Product };

/// Absent for a token that is no operator between two operands.
std::optional<Rank> rankAt(const Tokens &tokens, qsizetype at)
{
    const Token &token = tokens[at];
    const Token &before = tokens[at - 1];
    if (before.kind == Token::Kind::Mark && !before.isOneOf(u")]"))
        return std::nullopt;
    const bool isShift = token.isOneOf(u"<>") && tokens[at + 1].text == token.text;
    if (token.is(u'?'))
        return Rank::Choice;
    if (token.isOneOf(u"&|^") || isShift)
        return Rank::Bits;
    if (token.isOneOf(u"=!<>"))
        return Rank::Comparison;
    if (token.isOneOf(u"+-"))
        return Rank::Sum;
    return token.isOneOf(u"*/%") ? std::optional(Rank::Product) : std::nullopt;
}

Term apply(const QString &operation, const Term &left, const Term &right)
{
    if (operation == u"+" && ((left.text && !left.number) || (right.text && !right.number))) {
        Term joined = textOf(left.printed() + right.printed());
        joined.isOneOfSeveral = left.isOneOfSeveral || right.isOneOfSeveral;
        return joined;
    }
    if (!left.number || !right.number)
        return {};
    const qint64 a = *left.number;
    const qint64 b = *right.number;
    if (operation == u"/" || operation == u"%")
        return b == 0 ? Term() : numberOf(operation == u"/" ? a / b : a % b);
    const QHash<QString, qint64> results{{"+", a + b},   {"-", a - b},   {"*", a * b},
                                         {"<", a < b},   {">", a > b},   {"<=", a <= b},
                                         {">=", a >= b}, {"==", a == b}, {"!=", a != b}};
    return results.contains(operation) ? numberOf(results[operation]) : Term();
}

/// The token after a name's subscripts.
qsizetype afterSubscripts(const Tokens &tokens, qsizetype name)
{
    qsizetype at = name + 1;
    while (tokens[at].is(u'[') && tokens[at].partner > at)
        at = tokens[at].partner + 1;
    return at + (tokens[at].text == u"PROGMEM");
}

bool isDeclared(const Tokens &tokens, qsizetype name)
{
    const Token &before = tokens[name - 1];
    const Token &type = before.isOneOf(u"*&") ? tokens[name - 2] : before;
    return before.is(u',') || (type.isWord() && type.text != u"else" && type.text != u"do");
}

bool isStatic(const Tokens &tokens, qsizetype name)
{
    constexpr qsizetype longestType = 6;
    for (qsizetype at = name - 1; at >= name - longestType && (tokens[at].isWord() || tokens[at].is(u'*'));
         --at) {
        if (tokens[at].text == u"static")
            return true;
    }
    return false;
}

bool isFractionType(QStringView type)
{
    return type == u"float" || type == u"double";
}

bool isStep(const Tokens &tokens, qsizetype at)
{
    return tokens[at].isOneOf(u"+-") && tokens[at + 1].text == tokens[at].text;
}

} // namespace

std::u32string Term::printed() const
{
    if (text)
        return *text;
    return number ? QString::number(*number).toStdU32String() : std::u32string(2, unknownCell);
}

std::u32string Term::written() const
{
    return text ? *text : characterOf(number).printed();
}

Term characterOf(std::optional<qint64> code)
{
    return {code, std::u32string(1, code ? firstCode + static_cast<uint8_t>(*code) : unknownCell)};
}

Term textOf(std::u32string text)
{
    text.resize(std::min(text.size(), longestText));
    return {.text = std::move(text)};
}

Terms::Terms(const Tokens &tokens, const Functions &functions) : mTokens(tokens)
{
    for (qsizetype at = 0; at < tokens.size(); ++at) {
        if (!tokens[at].isWord())
            continue;
        const qsizetype next = afterSubscripts(tokens, at);
        const bool isAssigned = tokens[next].is(u'=')
                                    ? !tokens[next + 1].is(u'=') && !isDeclared(tokens, at)
                                    : tokens[next].isOneOf(u"+-*/%|&^") && tokens[next + 1].is(u'=');
        const bool isHandedOver = tokens[at - 1].is(u'&') && tokens[at - 2].isOneOf(u"(,");
        if (isAssigned || isHandedOver || isStep(tokens, next) || isStep(tokens, at - 2))
            mChanging.insert(tokens[at].text);
        if (const QStringView buffer = bufferOfCall(tokens, at); !buffer.isEmpty())
            mChanging.insert(buffer);
    }
    noteSharedArguments(functions);
}

/// A function that changes a shared parameter changes what its callers pass.
void Terms::noteSharedArguments(const Functions &functions)
{
    for (qsizetype at = 0; at < mTokens.size(); ++at) {
        if (!mTokens[at].isWord() || !mTokens[at + 1].is(u'('))
            continue;
        const std::vector<Range> arguments = partsWithin(mTokens, at + 1);
        const Function *function = functions.find(mTokens[at].text, arguments.size());
        for (size_t index = 0; function && index < std::min(arguments.size(), function->parameters.size());
             ++index) {
            const Parameter &parameter = function->parameters[index];
            if (parameter.isShared && mChanging.contains(parameter.name))
                mChanging.insert(mTokens[arguments[index].start].text);
        }
    }
}

std::vector<Term> Terms::argumentsOf(qsizetype open) const
{
    std::vector<Term> arguments;
    std::ranges::transform(partsWithin(mTokens, open), std::back_inserter(arguments),
                           [this](Range part) { return evaluate(part); });
    return arguments;
}

void Terms::takeAssignment(qsizetype at, qsizetype end, bool isGlobal)
{
    const QStringView name = mTokens[at].text;
    const qsizetype mark = afterSubscripts(mTokens, at);
    const bool isCompound = mTokens[mark].isOneOf(u"+-*/%|&^") && mTokens[mark + 1].is(u'=');
    if (isStep(mTokens, mark) || isStep(mTokens, at - 2))
        return assign(
            name, apply(mTokens[isStep(mTokens, mark) ? mark : at - 1].text.toString(), valueOf(name), {1}));
    if (!isCompound && (!mTokens[mark].is(u'=') || mTokens[mark + 1].is(u'=')))
        return;
    Range value{mark + 1 + isCompound, mark + 1};
    while (value.end < end && !mTokens[value.end].isOneOf(u",;)"))
        value.end = std::max(value.end, mTokens[value.end].partner) + 1;
    Term term = evaluate(value);
    const QStringView type = mTokens[at - 1].text;
    const bool isNew = !isCompound && isDeclared(mTokens, at);
    const bool keepsLastValue = isNew && isStatic(mTokens, at) && mChanging.contains(name);
    const bool isOfOneItem = !isNew && mark > at + 1;
    if (isFractionType(type) || keepsLastValue || isOfOneItem)
        term = {};
    else if (type == u"char" && term.number && !term.text)
        term = characterOf(term.number);
    else if (isCompound)
        term = apply(mTokens[mark].text.toString(), valueOf(name), term);
    if (isNew && !mChanging.contains(name))
        define(name, std::move(term), isGlobal);
    else
        assign(name, std::move(term));
}

void Terms::assign(QStringView name, Term term)
{
    mLocals.remove(name);
    mVariables[name] = std::move(term);
}

Terms::Scope Terms::enter(Scope locals)
{
    forgetVariables();
    return std::exchange(mLocals, std::move(locals));
}

Term Terms::valueOf(QStringView name) const
{
    if (name == u"true" || name == u"false")
        return {name == u"true"};
    return mVariables.value(name, mLocals.value(name, mGlobals.value(name)));
}

Term Terms::evaluate(Range range, int depth) const
{
    if (depth > deepest || range.end <= range.start || range.end - range.start > longestExpression)
        return {};
    qsizetype split = -1;
    qsizetype colon = range.end;
    for (qsizetype at = range.start; at < range.end; at = std::max(at, mTokens[at].partner) + 1) {
        const auto rank = at > range.start ? rankAt(mTokens, at) : std::nullopt;
        if (rank && (split < 0 || (!mTokens[split].is(u'?') && rank <= rankAt(mTokens, split))))
            split = at;
        if (mTokens[at].is(u':') && mTokens[split].is(u'?'))
            colon = std::min(colon, at);
    }
    if (split < 0)
        return operand(range, depth + 1);
    const Term left = evaluate({range.start, split}, depth + 1);
    if (mTokens[split].is(u'?')) {
        Term chosen =
            evaluate(left.number == 0 ? Range{colon + 1, range.end} : Range{split + 1, colon}, depth + 1);
        chosen.isOneOfSeveral = chosen.isOneOfSeveral || !left.number;
        return chosen;
    }
    const bool hasEquals = mTokens[split + 1].is(u'=');
    return apply(mTokens[split].text.toString() + (hasEquals ? "=" : ""), left,
                 evaluate({split + 1 + hasEquals, range.end}, depth + 1));
}

Term Terms::operand(Range range, int depth) const
{
    const Token &first = mTokens[range.start];
    const Token &last = mTokens[range.end - 1];
    if (!first.quote.isNull() && !last.quote.isNull()) {
        std::u32string text;
        for (qsizetype at = range.start; at < range.end; ++at) {
            if (mTokens[at].quote.isNull())
                text += evaluate({at, at + 1}, depth).printed();
            else if (mTokens[at].text.data() != mTokens[at - 1].text.data())
                text += unescaped(mTokens[at].text);
        }
        if (first.quote == u'\'' && text.size() == 1)
            return cellOf(text.front());
        return textOf(text);
    }
    if (range.end == range.start + 1) {
        bool isDecimal = false;
        const int number = first.text.toInt(&isDecimal, 0);
        if (first.isNumber() && (isDecimal || first.value.number != source::Value::noByte))
            return {isDecimal ? number : first.value.number};
        if (first.isNumber() && first.text.contains(u'.'))
            return {.fraction = first.text.chopped(first.text.endsWith(u'f')).toDouble()};
        return valueOf(first.text);
    }
    if (first.is(u'-'))
        return apply("-", {0}, evaluate({range.start + 1, range.end}, depth));
    if (first.is(u'(') && first.partner > range.start && first.partner + 1 < range.end) {
        const Term cast = evaluate({first.partner + 1, range.end}, depth);
        const QStringView type =
            first.partner == range.start + 2 ? mTokens[range.start + 1].text : QStringView();
        if (isFractionType(type))
            return {};
        return type == u"char" ? characterOf(cast.number) : cast;
    }
    return last.partner >= range.start && last.partner < range.end ? call(range, depth) : Term();
}

/// Whatever ends in a bracket: a call, an item of an array, an array, or an expression in brackets.
Term Terms::call(Range range, int depth) const
{
    const qsizetype open = mTokens[range.end - 1].partner;
    const QStringView name = open > range.start ? mTokens[open - 1].text : QStringView();
    Term array;
    std::ranges::transform(partsWithin(mTokens, open), std::back_inserter(array.items),
                           [this, depth](Range part) { return evaluate(part, depth); });
    if (mTokens[open].is(u'{')) {
        for (Term &item : array.items) // Names could otherwise double an array's size with each line.
            item.items.clear();
        return array;
    }
    const Term first = array.items.empty() ? Term() : array.items.front();
    if (mTokens[open].is(u'[')) {
        const Term whole = evaluate({range.start, open}, depth);
        const auto index = static_cast<size_t>(first.number.value_or(-1));
        if (whole.text && index < whole.text->size())
            return cellOf(whole.text->at(index));
        return index < whole.items.size() ? whole.items[index] : Term();
    }
    const Term subject = mTokens[open - 2].is(u'.') ? evaluate({range.start, open - 2}, depth) : first;
    if (name == u"strlen" || name == u"length")
        return subject.text && subject.text->find(unknownCell) == std::u32string::npos
                   ? numberOf(std::ssize(*subject.text))
                   : Term();
    if (name == u"char")
        return characterOf(first.number);
    if (name == u"String")
        return array.items.size() == 1 && first.text
                   ? Term{{}, first.text, {}, first.isOneOfSeveral}
                   : textOf((array.items.size() == 1 ? first : Term()).printed());
    const bool changesNothing =
        name.isEmpty() || name == u"F" || name == u"PSTR" || name == u"c_str" || source::isTypeWord(name);
    return changesNothing && !isFractionType(name) ? subject : Term();
}

} // namespace dotcell::sketch

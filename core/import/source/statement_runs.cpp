// Glyphs that have no table: lcd_data(0x0E) eight times over, or bell[0] = 4 and so on.
#include "core/import/source/lists.h"

#include "core/import/source/vocabulary.h"
#include "core/panel/glyph.h"

#include <algorithm>

namespace dotcell::source {

namespace {

constexpr int longestStatement = 20;
constexpr int mostStatementsBetween = 6;

struct Statement
{
    QString shape; ///< Its text without the numbers.
    std::vector<Value> values;
    QString target;           ///< The array that it assigns to.
    bool setsAddress = false; ///< Of CGRAM.
    bool followsAddress = false;
    int addressLine = 0;
};

/// No values unless it can send or store a row.
Statement readStatement(const Tokens &tokens, qsizetype start, qsizetype end)
{
    Statement statement;
    if (end - start > longestStatement)
        return statement;
    bool hasWord = false;
    for (qsizetype at = start; at < end; ++at) {
        const Token &token = tokens[at];
        if (token.isNumber()) {
            statement.values.push_back(token.value);
            statement.setsAddress = statement.setsAddress || isCgramAddress(token.value.number);
        }
        statement.shape += token.isNumber() ? QString("#") : token.text.toString().toLower();
        hasWord = hasWord || (token.isWord() && !isTypeWord(token.text));
        const bool isListed = token.isWord() && tokens[at + 1].isNumber() && isDataDirective(token.text);
        if (isListed || token.value.spelling == Spelling::Art || token.value.spelling == Spelling::Escape)
            return {};
        if (token.is(u'=') && at > start + 3 && tokens[at - 2].isNumber() && tokens[at - 4].isWord())
            statement.target = tokens[at - 4].text.toString();
    }
    const auto mentions = [&statement](const char *word) {
        return statement.shape.contains(QLatin1String(word));
    };
    if (!hasWord || statement.values.size() > 3 ||
        std::ranges::any_of(std::array{"delay", "wait", "sleep", "pause", "define", "case", "pinmode",
                                       "digitalwrite", "cursor"},
                            mentions))
        return {};
    statement.setsAddress = statement.setsAddress || mentions("cgram");
    return statement;
}

/// A row may have bit 7 set, which a panel ignores.
bool isMarked(const Value &value)
{
    return (value.number & ~Glyph::dotBits) == 0x80;
}

bool isMarked(const Statement &statement)
{
    return std::ranges::any_of(statement.values, [](const Value &value) { return isMarked(value); });
}

/// Of several arguments, the row is the last that varies.
size_t columnOfRows(const std::vector<Statement> &run)
{
    const size_t last = run.front().values.size() - 1;
    for (size_t column = last + 1; run.front().target.isEmpty() && column-- > 0;) {
        if (std::ranges::any_of(run, [&](const Statement &each) {
                return each.values[column].number != run.front().values[column].number;
            }))
            return column;
    }
    return last;
}

void addRun(std::vector<NumberList> &lists, std::vector<Statement> run)
{
    if (run.size() < Glyph::height - 1)
        return;
    // Other commands, such as a clear, may follow the last row in the same words.
    if (run.front().followsAddress && run.size() > Glyph::height)
        run.resize(run.size() / Glyph::height * Glyph::height);
    const size_t column = columnOfRows(run);
    NumberList list{.name = run.front().target, .followsAddress = run.front().followsAddress};
    for (const Statement &statement : run)
        list.values.push_back(statement.values[column]);

    list.firstLine = list.followsAddress ? run.front().addressLine : list.values.front().line;
    list.lastLine = list.values.back().line;
    if (list.followsAddress || !list.name.isEmpty() || std::ranges::all_of(list.values, &Value::isDrawn))
        lists.push_back(std::move(list));
}

} // namespace

std::vector<NumberList> statementRunsIn(const Tokens &tokens)
{
    std::vector<NumberList> lists;
    std::vector<Statement> run;
    int between = 0;
    int addressLine = 0;
    for (qsizetype start = 0, end = 0; start < tokens.size(); start = end) {
        for (end = start + 1; end < tokens.size() && !tokens[end].startsLine && !tokens[end - 1].is(u';');)
            ++end;
        Statement statement = readStatement(tokens, start, end);
        if (statement.values.empty() && !statement.setsAddress && ++between <= mostStatementsBetween)
            continue;
        between = 0;
        const bool isRow =
            !statement.values.empty() && std::ranges::all_of(statement.values, [](const Value &value) {
                return value.number <= Glyph::dotBits || isMarked(value);
            });
        const bool isAssigned = !statement.target.isEmpty() && !statement.values.empty();
        const bool goesOn = !run.empty() && statement.shape == run.front().shape &&
                            (isAssigned || (isRow && isMarked(statement) == isMarked(run.front())));
        if (!goesOn)
            addRun(lists, std::exchange(run, {}));
        statement.followsAddress = addressLine > 0 && !isAssigned;
        statement.addressLine = std::exchange(addressLine, statement.setsAddress ? tokens[start].line() : 0);
        if (isRow || isAssigned)
            run.push_back(std::move(statement));
    }
    addRun(lists, std::move(run));
    return lists;
}

} // namespace dotcell::source

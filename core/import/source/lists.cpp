#include "core/import/source/lists.h"

#include "core/import/source/expressions.h"
#include "core/import/source/vocabulary.h"
#include "core/panel/glyph.h"

#include <algorithm>

namespace dotcell::source {

namespace {

constexpr size_t deepest = 100;
constexpr int longestWord = 200;
constexpr QStringView openings = u"([{";
constexpr QStringView closings = u")]}";

/// What has been read of a declaration, an assignment or an item of a list.
struct Statement
{
    QString lead;
    QString name;
    bool isNamed =
        false; ///< `name` stands before =, : or a data directive, so later words do not replace it.
    bool hasWideType = false;
    int declaredSize = 0;
};

/// The whole file, or one pair of brackets.
struct Scope
{
    QChar closing;
    NumberList list; ///< What its lists have in common, and the values of the present one.
    int id = 0;
    bool isWrapper = false; ///< As in bytearray([...]), where the inner list is the thing that is named.
    bool startsLine = false;
    bool hasOtherItems = false;
    Statement statement;
    QString label; ///< The latest, for a data directive.
    QString title; ///< A section's name or an earlier item, for a list that has no name of its own.
    bool isTitleAssigned = false; ///< As in name = "bell", which holds only until the program goes on.
    bool mayBeLone = false;       ///< A single number in it is a list, and no subscript or argument.
};

/// The rows, if the values are single dots with five to a line.
std::vector<Value> rowsOfDots(const std::vector<Value> &dots)
{
    if (dots.size() % Glyph::width != 0)
        return {};
    std::vector<Value> rows;
    for (size_t index = 0; index < dots.size(); ++index) {
        const Value &dot = dots[index];
        if (index % Glyph::width == 0)
            rows.push_back({0, Spelling::Bits, Glyph::width, dot.line});
        if (dot.number > 1 || dot.line != rows.back().line ||
            (rows.size() > 1 && dot.line == rows[rows.size() - 2].line))
            return {};
        rows.back().number = rows.back().number * 2 + dot.number;
    }
    return rows;
}

/// Pictures that are drawn side by side are put one after the other.
void unstack(std::vector<Value> &values)
{
    const auto lines = static_cast<size_t>(std::ranges::count(values, false, &Value::isBeside));
    if (lines < Glyph::height - 1 || lines > Glyph::height || values.size() % lines != 0)
        return;
    const size_t across = values.size() / lines;
    std::vector<Value> ordered;
    for (size_t index = 0; index < values.size(); ++index)
        ordered.push_back(values[index % lines * across + index / lines]);
    for (size_t index = 0; index < ordered.size(); ++index) {
        if (ordered[index].isBeside != (index >= lines))
            return;
    }
    values = std::move(ordered);
}

class ListFinder
{
public:
    explicit ListFinder(const Tokens &tokens) : mTokens(tokens), mExpressions(tokens) {}

    NumberLists run()
    {
        while (mAt < mTokens.size()) {
            if (!takeDirective() && !takeValue()) {
                mTokens[mAt].kind == Token::Kind::Mark ? takeMark() : takeWord();
                ++mAt;
            }
        }
        for (; !mScopes.empty(); mScopes.pop_back())
            endList(scope(), mScopes.size() > 1);
        return std::move(mFound);
    }

private:
    Scope &scope() { return mScopes.back(); }

    /// What a list that starts here is called, if anything.
    static QString nameIn(const Scope &scope, bool mayBeUnassigned)
    {
        const QString name = scope.statement.isNamed || mayBeUnassigned ? scope.statement.name : QString();
        return (name.isEmpty() || isBlandName(name)) && !scope.title.isEmpty() ? scope.title : name;
    }

    void endList(Scope &scope, bool isBrokenOff = false, int closingLine = 0)
    {
        if (std::ssize(scope.list.values) >= (scope.mayBeLone ? 1 : 2)) {
            NumberList list = scope.list;
            scope.mayBeLone = false;
            unstack(list.values);
            if (auto rows = rowsOfDots(list.values); rows.size() > 1)
                list.values = std::move(rows);
            list.isPartial = list.isPartial || isBrokenOff;
            const bool isWhole = closingLine > 0 && !scope.hasOtherItems;
            list.isPartial = list.isPartial || (list.values.size() == 1 && !isWhole);
            list.firstLine = isWhole ? list.firstLine : list.values.front().line;
            list.lastLine = isWhole ? closingLine : list.values.back().line;
            if (const QString name = nameIn(scope, false);
                !isWhole && !name.isEmpty() &&
                (list.name.isEmpty() || list.values.size() >= Glyph::height || scope.statement.isNamed))
                list.name = name;
            if (!isWhole && !scope.statement.isNamed && list.callee.isEmpty() && scope.id == 0) {
                list.callee = scope.statement.lead;
                list.isArguments = !list.callee.isEmpty();
            }
            mFound.all.push_back(std::move(list));
        }
        scope.list.values.clear();
        scope.list.isPartial = false;
    }

    void interrupt()
    {
        endList(scope(), scope().id != 0 && mTokens[mAt - 1].is(u','));
        scope().hasOtherItems = true;
        Statement &statement = scope().statement;
        if (mTokens[mAt - 1].is(u',') && statement.isNamed && !mTokens[mAt + 1].is(u'>'))
            statement = {.hasWideType = statement.hasWideType};
    }

    /// A directive or a YAML dash carries on the list of the line before.
    bool takeDirective()
    {
        const Token &token = mTokens[mAt];
        if (token.is(u'-') && token.startsLine && scope().id == 0 && mTokens[mAt + 1].isNumber()) {
            ++mAt;
            return true;
        }
        const qsizetype word = mAt + (token.is(u'.') || token.is(u'!'));
        const qsizetype next = word + (mTokens[word + 1].is(u'.') ? 3 : 1); // As in dc.b
        if (!mTokens[word].isWord() || !mTokens[next].isNumber() || mTokens[next].startsLine ||
            !isDataDirective(mTokens[word].text))
            return false;
        if (!token.startsLine && mTokens[mAt - 1].isWord())
            scope().label = mTokens[mAt - 1].text.left(longestWord).toString();
        if (scope().list.values.empty())
            scope().statement = {{}, scope().label, true};
        mAt = next;
        return true;
    }

    bool takeValue()
    {
        const auto item = mExpressions.itemAt(mAt);
        if (!item)
            return false;
        NumberList &list = scope().list;
        const bool startsList = list.values.empty();
        if (startsList && (mTokens[item->end].is(u':') || mTokens[item->end].is(u'='))) {
            scope().hasOtherItems = true;
            if (!scope().statement.isNamed)
                scope().statement.name = QString::number(item->value.number);
        } else {
            list.isPartial = list.isPartial || (startsList && scope().id != 0 && mTokens[mAt - 1].is(u','));
            list.values.push_back(item->value);
        }
        mAt = item->end;
        return true;
    }

    void takeWord()
    {
        interrupt();
        const Token &token = mTokens[mAt];
        const Token &before = mTokens[mAt - 1];
        const QString word = token.text.left(longestWord).toString();
        Statement &statement = scope().statement;
        if (token.startsLine && !before.is(u'=') &&
            (statement.isNamed || !before.isWord() || scope().id == 0))
            statement = {};

        if (statement.lead.isEmpty())
            statement.lead = word;
        const bool isType = token.isWord() && isTypeWord(word) && !mTokens[mAt + 1].is(u':');
        const bool isWholeItem =
            mTokens[mAt + 1].is(u',') && before.kind == Token::Kind::Mark && scope().id != 0;
        statement.hasWideType = statement.hasWideType || isWideType(word);
        // Among arguments, a word in lower case is a variable such as slot.
        const bool isTitle =
            !token.isWord() || (word.size() > 3 && !(scope().list.isArguments && word.front().isLower()));
        if (statement.isNamed ? statement.name == u"name" : isWholeItem && isTitle) {
            scope().title = word;
            scope().isTitleAssigned = before.is(u'=');
        }
        if (!statement.isNamed && !isType)
            statement.name = word;
        if ((scope().closing != u']' || !token.isWord()) && definesGlyph(scope().list.callee))
            mFound.loadedNames.insert(word);
        if (!token.isWord() && before.is(u'=') && mTokens[mAt + 1].startsLine && scope().id == 0)
            statement = {}; // The name was that of this string.
    }

    void takeMark()
    {
        const Token &token = mTokens[mAt];
        const QChar mark = token.text.front();
        if (openings.contains(mark))
            return open(closings[openings.indexOf(mark)]);
        if (closings.contains(mark))
            return close(mark);
        Statement &statement = scope().statement;
        const bool joinsValues = !scope().list.values.empty() && mTokens[mAt + 1].isNumber() &&
                                 (mark == u'+' || mark == u'&' || mark == u'.');
        if (joinsValues || (mark == u',' && !scope().list.values.empty()))
            return;
        interrupt();
        const bool isTemplate = mTokens[mAt + 2].is(u'>');
        if (mark == u';' || (mark == u',' && scope().id != 0 && !isTemplate))
            statement = {};
        if (mark == u';' || mark == u':')
            scope().label = statement.name;
        if (mark == u';')
            scope().title.clear();
        if (mark == u'=' || (mark == u':' && !mTokens[mAt + 1].is(u':') && !mTokens[mAt - 1].is(u':')))
            statement.isNamed = true;
    }

    /// Whether the call that opens here is assigned for its success, as in ok = lcd.createChar(0, ...).
    bool returnsStatus(const QString &variable) const
    {
        const bool isMethod = mTokens[mAt - 2].is(u'.') || mTokens[mAt - 2].is(u'>');
        return isStatusName(variable) ||
               (isMethod && mTokens[mAt + 2].is(u',') && definesGlyph(mTokens[mAt - 1].text));
    }

    void open(QChar closing)
    {
        if (mScopes.size() >= deepest)
            return;
        const Token &before = mTokens[mAt - 1];
        const Scope &outer = scope();
        const bool followsWord = closing == u')' && before.isWord() && !mTokens[mAt].startsLine;
        const bool isCall = followsWord && !isTypeWord(before.text);
        const Statement &statement = outer.statement;
        if (isCall && std::exchange(scope().isTitleAssigned, false) && !statement.isNamed)
            scope().title.clear();

        Scope inner{closing, {}, ++mScopeCount, followsWord && !isCall, mTokens[mAt].startsLine};
        NumberList &list = inner.list;
        list.name = isCall && (!statement.isNamed || returnsStatus(statement.name))
                        ? QString()
                        : nameIn(outer, closing != u')');
        if (outer.isWrapper)
            list.name = outer.list.name;
        if (!isCall)
            list.tableName =
                outer.list.name.isEmpty() || outer.isWrapper ? outer.list.tableName : outer.list.name;
        list.callee = isCall ? before.text.left(longestWord).toString() : outer.list.callee;
        list.table = outer.isWrapper ? outer.list.table : outer.id;
        list.firstLine = statement.isNamed && before.is(u'=') ? before.line() : mTokens[mAt].line();
        list.declaredSize = statement.declaredSize > 0 ? statement.declaredSize : outer.list.declaredSize;
        list.hasWideType = statement.hasWideType || (outer.list.hasWideType && statement.lead.isEmpty());
        list.isArguments = isCall;
        list.isAssigned = before.is(u'=') || (outer.isWrapper && outer.list.isAssigned);
        inner.mayBeLone =
            closing != u')' &&
            (list.isAssigned || (before.is(u',') && outer.list.isArguments && definesGlyph(list.callee)));
        if (list.isAssigned && list.declaredSize == Glyph::height && mTokens[mAt + 1].is(u'}'))
            list.values.push_back({.line = mTokens[mAt].line()});
        mScopes.push_back(std::move(inner));
    }

    /// Brackets that prose or a macro left open are closed with the one around them.
    void close(QChar closing)
    {
        for (size_t unclosed = 0; unclosed < std::min<size_t>(3, mScopes.size() - 1); ++unclosed) {
            if (mScopes[mScopes.size() - 1 - unclosed].closing != closing)
                continue;
            for (size_t count = 0; count <= unclosed; ++count)
                leave();
            return;
        }
        interrupt();
    }

    void leave()
    {
        Scope inner = std::move(scope());
        mScopes.pop_back();
        Scope &outer = scope();
        const std::vector<Value> &values = inner.list.values;
        if (const std::vector<Value> rows = rowsOfDots(values);
            rows.size() == 1 && !inner.hasOtherItems && !inner.list.isArguments && outer.id != 0) {
            outer.list.values.push_back(rows.front());
            return;
        }
        endList(outer);
        outer.hasOtherItems = true;
        if (inner.closing == u']' && values.size() <= 1)
            takeSubscript(inner);
        else if (outer.id != 0 && values.size() > 1)
            outer.title.clear();
        const Token &next = mTokens[mAt + 1];
        if (!next.startsLine && (next.isWord() || next.is(u'['))) // A size, as in Go's [8]byte.
            inner.mayBeLone = false;
        const bool endsStatement = inner.closing == u'}' || values.size() > 1;
        endList(inner, false, mTokens[mAt].line());
        if (endsStatement)
            outer.statement = {};
    }

    /// A size, a key as in icons["bell"], or an INI section.
    void takeSubscript(const Scope &inner)
    {
        Statement &statement = scope().statement;
        const Token &assigned = mTokens[mAt + 2];
        if (!statement.isNamed && mTokens[mAt + 1].is(u'=') &&
            (assigned.isWord() || assigned.isNumber() || assigned.is(u'(') || assigned.is(u'~')))
            mFound.filledNames.insert(statement.name);
        if (!inner.list.values.empty())
            statement.declaredSize = inner.list.values.front().number;
        if (inner.startsLine && scope().id == 0) {
            scope().title = inner.statement.name;
            statement = {};
        } else if (!inner.statement.name.isEmpty() && !statement.isNamed &&
                   (statement.lead.isEmpty() || mTokens[mAt - 1].kind == Token::Kind::Text)) {
            statement.name = inner.statement.name;
        }
    }

    const Tokens &mTokens;
    Expressions mExpressions;
    qsizetype mAt = 0;
    std::vector<Scope> mScopes{1};
    int mScopeCount = 0;
    NumberLists mFound;
};

} // namespace

NumberLists listsIn(const Tokens &tokens)
{
    return ListFinder(tokens).run();
}

} // namespace dotcell::source

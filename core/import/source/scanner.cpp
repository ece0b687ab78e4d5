#include "core/import/source/scanner.h"

#include "core/panel/glyph.h"

#include <QRegularExpression>

#include <algorithm>

namespace dotcell::source {

namespace {

constexpr int widestArt = 256;

struct CommentForm
{
    QStringView opening;
    QStringView closing = u"\n";
};

std::vector<CommentForm> commentFormsOf(Syntax syntax)
{
    switch (syntax) {
    case Syntax::Script:
        return {{u"#"}};
    case Syntax::Config:
        return {{u"#"}, {u";"}};
    case Syntax::Assembler:
        return {{u";"}, {u"//"}, {u"/*", u"*/"}, {u"# "}, {u"@ "}};
    case Syntax::Basic:
        return {{u"'(\n", u"')"}, {u"'"}, {u";"}, {u"//"}, {u"rem "}};
    case Syntax::Lua:
        return {{u"--[[", u"]]"}, {u"--"}};
    case Syntax::Pascal:
        return {{u"//"}, {u"{", u"}"}, {u"(*", u"*)"}};
    default:
        return {{u"//"}, {u"/*", u"*/"}, {u"<!--", u"-->"}, {u"#"}};
    }
}

bool isWordPart(QChar c)
{
    return c.isLetterOrNumber() || c == u'_' || c.isMark() || c == QChar::ReplacementCharacter;
}

/// Some projects define a macro for each row, such as _X_X_ or b__XXX_.
std::optional<Value> drawnWord(QStringView word)
{
    if (word.startsWith(u'b'))
        word = word.sliced(1);
    if (word.size() < Glyph::width || word.size() > 8 || word.count(u'_') + word.count(u'X') != word.size())
        return std::nullopt;
    Value value{0, Spelling::Binary, word.size() == 8 ? 8 : Glyph::width};
    for (const QChar dot : word)
        value.number = value.number * 2 + (dot == u'X');
    return value;
}

class Scanner
{
public:
    /// Adds to `tokens`.
    Scanner(Tokens &tokens, QStringView text, int line, Syntax syntax, Branches branches)
        : mText(text), mSyntax(syntax), mForms(commentFormsOf(syntax)), mTokens(tokens), mLine(line),
          mBranches(branches)
    {
    }

    /// Returns the line on which the text ends.
    int run()
    {
        while (mAt < mText.size()) {
            const QChar c = mText[mAt];
            if (c.isSpace() || c == u'\\' || c == u'\u200B' || c == QChar::ByteOrderMark)
                moveTo(mAt + 1);
            else if (!readArt() && !readDirective() && !readComment() && !readNumber() && !readString())
                readWordOrMark();
        }
        return mLine;
    }

private:
    QStringView rest() const { return mText.sliced(mAt); }
    const Token &last() const { return mTokens[mTokens.size() - 1]; }
    bool startsLine() const { return last().line() != mLine; }

    qsizetype find(QStringView what, qsizetype from) const
    {
        const qsizetype found = mText.indexOf(what, from);
        return found < 0 ? mText.size() : found;
    }

    void moveTo(qsizetype end)
    {
        for (end = std::min(end, mText.size()); mAt < end; ++mAt)
            mLine += mText[mAt] == u'\n';
    }

    void add(Token::Kind kind, QStringView text, Value value = {}, QChar quote = {})
    {
        value.line += mLine;
        mTokens.code.push_back({kind, text, value, last().line() != value.line, quote, mOpen});
        if (last().isOneOf(u"([{"))
            mOpen = mTokens.size() - 1;
        else if (last().isOneOf(u")]}"))
            close(u"([{"[QStringView(u")]}").indexOf(text)]);
    }

    /// Brackets that prose or a macro left open end with the one around them.
    void close(char16_t opening)
    {
        qsizetype open = mOpen;
        for (int unclosed = 0; unclosed < 2 && !mTokens[open].is(opening); ++unclosed)
            open = mTokens[open].parent;
        if (!mTokens[open].is(opening))
            return;
        mTokens.code[open].partner = mTokens.size() - 1;
        mTokens.code.back().partner = open;
        mTokens.code.back().parent = mOpen = mTokens[open].parent;
    }

    void addComment(qsizetype start, qsizetype end, bool isDocstring = false)
    {
        int line = mLine;
        for (const QStringView part : mText.sliced(start, end - start).split(u'\n')) {
            Comment &comment = mTokens.comments[line];
            comment.isAlone = comment.isAlone || line != mLine || startsLine();
            comment.isDocstring = isDocstring;
            comment.text += ' ' + part.toString();
            ++line;
        }
    }

    /// Bare art starts a line or a YAML item, or follows other art. It comes before comments, since # is a
    /// dot too.
    bool readArt()
    {
        const bool isBeside = !startsLine() && last().value.spelling == Spelling::Art;
        if (!startsLine() && !isBeside && !(last().is(u'-') && last().startsLine))
            return false;
        qsizetype length = 0;
        while (length < std::min<qsizetype>(rest().size(), widestArt) && !rest()[length].isSpace() &&
               rest()[length] != u',')
            ++length;
        const QStringView art = rest().first(length);
        auto row = artRow(art);
        if (!row || art.front().isDigit() || (length > Glyph::width && !art.contains(u'.')))
            return false;
        row->isBeside = isBeside;
        add(Token::Kind::Number, art, *row);
        moveTo(mAt + length);
        return true;
    }

    QRegularExpressionMatch directiveAt(qsizetype at) const
    {
        static const QRegularExpression directive(
            R"(^[ \t]*(?:#[ \t]*|\.)(?<name>if|ifdef|ifndef|elif|else|endif|(?<=#)define)\b[ \t]*)"
            R"((?:\(?(?:(?<never>0|false)|(?<always>1|true))\)?[ \t]*(?:$|/[/*]|;|&&))?)");
        return directive.match(mText.mid(at, find(u"\n", at) - at).toString());
    }

    /// Makes a comment of the lines up to the directive that ends this branch.
    void hideBranch()
    {
        qsizetype end = mAt;
        for (int depth = 0; end < mText.size(); end = find(u"\n", end + 1)) {
            const QString name = directiveAt(end + 1).captured("name");
            if (depth == 0 && (name == u"endif" || name.startsWith(u"el")))
                break;
            if (name.startsWith(u"if"))
                ++depth;
            else if (name == u"endif")
                --depth;
        }
        addComment(mAt, end);
        moveTo(end);
    }

    bool readDirective()
    {
        if ((mText[mAt] != u'#' && mText[mAt] != u'.') || !startsLine() || mSyntax == Syntax::Script ||
            mSyntax == Syntax::Config)
            return false;
        const QRegularExpressionMatch match = directiveAt(mAt);
        const QString name = match.captured("name");
        if (name.isEmpty())
            return false;
        if (name == u"define") {
            moveTo(mAt + 1);
            return true;
        }
        moveTo(find(u"\n", mAt));
        if (name.startsWith(u"if"))
            mIsSettled.push_back(false);
        if (mIsSettled.empty())
            return true;
        if (name == u"endif")
            mIsSettled.pop_back();
        else if (mIsSettled.back() || match.hasCaptured(u"never"))
            hideBranch();
        else
            mIsSettled.back() = match.hasCaptured(u"always") || mBranches == Branches::First;
        return true;
    }

    bool readComment()
    {
        const auto form = std::find_if(mForms.begin(), mForms.end(), [this](const CommentForm &each) {
            return each.opening.front() == mText[mAt].toLower() &&
                   rest().startsWith(each.opening, Qt::CaseInsensitive);
        });
        const bool isInAddress =
            mAt > 3 && mText[mAt - 2].isLower() && mText.sliced(mAt - 1).startsWith(u"://");
        if (form == mForms.end() || isInAddress || (mSyntax == Syntax::C && rest().startsWith(u"#[")))
            return false;
        const qsizetype start = mAt + form->opening.trimmed().size();
        const qsizetype end = find(form->closing, start);
        if (!rest().startsWith(u"#include") && !rest().startsWith(u"#pragma"))
            addComment(start, end);
        moveTo(end + form->closing.size());
        return true;
    }

    bool readNumber()
    {
        // Microchip's assemblers write a decimal as .14, and many write a constant as #14.
        const bool hasMark = mSyntax == Syntax::Assembler && rest().size() > 1 &&
                             (mText[mAt] == u'#' || (mText[mAt] == u'.' && mText[mAt + 1].isDigit()));
        const auto literal = numberAt(rest().sliced(hasMark), mSyntax == Syntax::C);
        if (!literal)
            return false;
        const QStringView text = rest().first(literal->length + hasMark);
        const bool isLineNumber =
            mSyntax == Syntax::Basic && startsLine() &&
            rest().mid(text.size(), 6).trimmed().startsWith(u"data", Qt::CaseInsensitive);
        if (!isLineNumber)
            add(Token::Kind::Number, text, literal->value);
        moveTo(mAt + text.size());
        return true;
    }

    bool addValuesOf(QStringView body, QChar quote)
    {
        const bool isIcon = !startsLine() && last().isWord() && iconRowOf(last().text) > 0 &&
                            (!body.isEmpty() || mTokens[mTokens.size() - 2].isNumber());
        const std::vector<Value> values = isIcon ? iconRows(body) : valuesInString(body.toString());
        for (const Value &value : values)
            add(Token::Kind::Number, body, value, quote);
        return !values.empty();
    }

    /// Three quotes hold art or serve as a comment. Backticks hold art, or else code within prose.
    bool readLongString()
    {
        const bool isTriple = rest().startsWith(u"\"\"\"") || rest().startsWith(u"'''");
        if (!isTriple && mText[mAt] != u'`')
            return false;
        const QStringView quotes = rest().first(isTriple ? 3 : 1);
        const qsizetype start = mAt + quotes.size();
        const qsizetype end = find(quotes, start);
        const bool isArt = addValuesOf(mText.sliced(start, end - start), mText[mAt]);
        if (isTriple && !isArt)
            addComment(start, end, true);
        moveTo(isArt || isTriple ? end + quotes.size() : start);
        return true;
    }

    bool readString()
    {
        static const QRegularExpression call(R"(\wchar ?\( ?\d+ ?,)",
                                             QRegularExpression::CaseInsensitiveOption);
        if (readLongString())
            return true;
        const bool hasPrefix = QStringView(u"bru").contains(mText[mAt]) && rest().size() > 1;
        const qsizetype open = mAt + hasPrefix;
        const QChar quote = mText[open];
        if ((quote != u'"' && quote != u'\'') || open < mPlainQuotesUntil)
            return false;
        if (quote == u'\'' && mAt > 0 && (isWordPart(mText[mAt - 1]) || mText[mAt - 1] == u'&'))
            return false;
        qsizetype end = open + 1;
        while (end < mText.size() && mText[end] != quote && mText[end] != u'\n')
            end += mText[end] == u'\\' ? 2 : 1;
        const QStringView body = mText.mid(open + 1, end - open - 1);
        // Programs such as LCD Smartie keep their commands within strings.
        if (end >= mText.size() || mText[end] != quote || call.match(body.toString()).hasMatch()) {
            mPlainQuotesUntil = end + 1;
            return false;
        }
        if (!addValuesOf(body, quote))
            add(Token::Kind::Text, body, {}, quote);
        moveTo(end + 1);
        return true;
    }

    /// After a word at the margin: nothing follows it, or the jump into a table of retlw does.
    bool endsLabel(QStringView word) const
    {
        static const QRegularExpression end(
            R"(^(?:[ \t]*+(?:\n|;|//)|[ \t]++(?:addwf|brw|movf|movwf|movlw|andlw)\b))",
            QRegularExpression::CaseInsensitiveOption);
        return word.compare(u"brw", Qt::CaseInsensitive) != 0 &&
               end.match(rest().left(80).toString()).hasMatch();
    }

    void readWordOrMark()
    {
        qsizetype length = 0;
        while (length < rest().size() && isWordPart(rest()[length]))
            ++length;
        const QStringView text = rest().first(std::max<qsizetype>(length, 1));
        const bool isAtMargin = mAt == 0 || mText[mAt - 1] == u'\n';
        const auto row = drawnWord(text);
        add(row          ? Token::Kind::Number
            : length > 0 ? Token::Kind::Word
                         : Token::Kind::Mark,
            text, row.value_or(Value()));
        moveTo(mAt + text.size());
        if (mSyntax == Syntax::Assembler && isAtMargin && length > 0 && endsLabel(text))
            add(Token::Kind::Mark, u":");
    }

    QStringView mText;
    Syntax mSyntax;
    std::vector<CommentForm> mForms;
    Tokens &mTokens;
    int mLine;
    Branches mBranches;
    qsizetype mAt = 0;
    qsizetype mOpen = -1; ///< The innermost bracket.
    qsizetype mPlainQuotesUntil = 0;
    std::vector<bool> mIsSettled; ///< For each open #if: a branch that is always taken has been seen.
};

} // namespace

const Token &Tokens::operator[](qsizetype index) const
{
    static const Token end;
    return index >= 0 && index < size() ? code[index] : end;
}

Tokens scan(const QString &text, std::optional<Syntax> syntax, Branches branches)
{
    static const QRegularExpression fence("^ {0,3}```[\\w+ ]*$", QRegularExpression::MultilineOption);
    Tokens tokens;
    int line = 1;
    for (const QStringView part : syntax ? QList<QStringView>{text} : QStringView(text).split(fence))
        line = Scanner(tokens, part, line, syntax ? *syntax : syntaxOfText(part.toString()), branches).run();
    return tokens;
}

} // namespace dotcell::source

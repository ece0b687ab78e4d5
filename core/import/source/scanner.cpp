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
    Scanner(const QString &text, Syntax syntax) : mText(text), mSyntax(syntax), mForms(commentFormsOf(syntax))
    {
    }

    Tokens run()
    {
        while (mAt < mText.size()) {
            const QChar c = mText[mAt];
            if (c.isSpace() || c == u'\\' || c == QChar::ByteOrderMark)
                moveTo(mAt + 1);
            else if (!readArt() && !readDirective() && !readComment() && !readNumber() && !readString())
                readWordOrMark();
        }
        return std::move(mTokens);
    }

private:
    QStringView rest() const { return QStringView(mText).sliced(mAt); }
    bool startsLine() const { return mTokens[mTokens.size() - 1].line() != mLine; }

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

    void add(Token::Kind kind, QStringView text, Value value = {})
    {
        value.line += mLine;
        mTokens.code.push_back({kind, text, value, mTokens[mTokens.size() - 1].line() != value.line});
    }

    void addComment(qsizetype start, qsizetype end, bool isDocstring = false)
    {
        int line = mLine;
        for (const QStringView part : QStringView(mText).sliced(start, end - start).split(u'\n')) {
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
        const Token &last = mTokens[mTokens.size() - 1];
        const bool isBeside = !startsLine() && last.value.spelling == Spelling::Art;
        if (!startsLine() && !isBeside && !(last.is(u'-') && last.startsLine))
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
            R"(^[ \t]*(?:#[ \t]*|\.)(if|ifdef|ifndef|elif|else|endif|(?<=#)define)\b[ \t]*)"
            R"((?:\(?(?:(0|false)|(1|true))\)?[ \t]*(?:$|/[/*]|;|&&))?)");
        return directive.match(mText.sliced(at, find(u"\n", at) - at));
    }

    /// Makes a comment of the lines up to the directive that ends this branch.
    void hideBranch()
    {
        qsizetype end = mAt;
        for (int depth = 0; end < mText.size(); end = find(u"\n", end + 1)) {
            const QString name = directiveAt(end + 1).captured(1);
            if (depth == 0 && (name == u"endif" || name.startsWith(u"el")))
                break;
            depth += name.startsWith(u"if") - (name == u"endif");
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
        const QString name = match.captured(1);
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
        else if (mIsSettled.back() || match.hasCaptured(2))
            hideBranch();
        else
            mIsSettled.back() = match.hasCaptured(3);
        return true;
    }

    bool readComment()
    {
        const auto form = std::find_if(mForms.begin(), mForms.end(), [this](const CommentForm &each) {
            return each.opening.front() == mText[mAt].toLower() &&
                   rest().startsWith(each.opening, Qt::CaseInsensitive);
        });
        if (form == mForms.end() || (mSyntax == Syntax::C && rest().startsWith(u"#[")))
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
        const auto literal = numberAt(mText, mAt + hasMark, mSyntax == Syntax::C);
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

    bool addValuesOf(QStringView body)
    {
        const std::vector<Value> values = valuesInString(body.toString());
        for (const Value &value : values)
            add(Token::Kind::Number, body, value);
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
        const bool isArt = addValuesOf(QStringView(mText).sliced(start, end - start));
        if (isTriple && !isArt)
            addComment(start, end, true);
        moveTo(isArt || isTriple ? end + quotes.size() : start);
        return true;
    }

    bool readString()
    {
        static const QRegularExpression call(R"(char ?\( ?\d)", QRegularExpression::CaseInsensitiveOption);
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
        const QStringView body = QStringView(mText).mid(open + 1, end - open - 1);
        // Programs such as LCD Smartie keep their commands within strings.
        if (end >= mText.size() || mText[end] != quote || call.match(body.toString()).hasMatch()) {
            mPlainQuotesUntil = end + 1;
            return false;
        }
        if (!addValuesOf(body))
            add(Token::Kind::Text, body);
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

    const QString &mText;
    Syntax mSyntax;
    std::vector<CommentForm> mForms;
    Tokens mTokens;
    qsizetype mAt = 0;
    int mLine = 1;
    qsizetype mPlainQuotesUntil = 0;
    std::vector<bool> mIsSettled; ///< For each open #if: a branch that is always taken has been seen.
};

} // namespace

const Token &Tokens::operator[](qsizetype index) const
{
    static const Token end;
    return index >= 0 && index < size() ? code[index] : end;
}

Tokens scan(const QString &text, Syntax syntax)
{
    return Scanner(text, syntax).run();
}

} // namespace dotcell::source

#pragma once

#include "core/import/source/literals.h"
#include "core/import/source/syntax.h"

#include <QMap>

namespace dotcell::source {

struct Token
{
    enum class Kind { Word, Number, Text, Mark, End };

    Kind kind = Kind::End;
    QStringView text; ///< A Text has no quotes; a Mark is one character.
    Value value;      ///< Its line is that of any token.
    bool startsLine = false;

    int line() const { return value.line; }
    bool is(char16_t mark) const { return kind == Kind::Mark && text.front() == mark; }
    bool isWord() const { return kind == Kind::Word; }
    bool isNumber() const { return kind == Kind::Number; }
};

struct Comment
{
    QString text;
    bool isAlone = false; ///< No code comes before it on its line.
    bool isDocstring = false;
};

/// Source code in pieces, which point into its text.
struct Tokens
{
    std::vector<Token> code;
    QMap<int, Comment> comments; ///< By line. What `#if 0` hides is a comment too.

    /// An End outside the code.
    const Token &operator[](qsizetype index) const;
    qsizetype size() const { return std::ssize(code); }
};

/// Never fails: what it does not understand becomes marks. A string that holds rows becomes numbers, and
/// an assembler label that stands alone or before a table's jump always has its colon.
Tokens scan(const QString &text, Syntax syntax);

} // namespace dotcell::source

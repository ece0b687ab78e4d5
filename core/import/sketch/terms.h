#pragma once

#include "core/import/sketch/functions.h"

#include <QHash>
#include <QSet>

#include <span>
#include <string>

namespace dotcell::sketch {

/// In a text, a byte that is sent as it is, such as "\xDF" or a slot, is this plus the byte.
constexpr char32_t firstCode = 0x110000;
/// A cell of a value that only the running program knows.
constexpr char32_t unknownCell = firstCode + 0x100;

/// The value of an expression. With neither number nor text, it is unknown.
struct Term
{
    std::optional<qint64> number;
    std::optional<std::u32string> text; ///< A character has both.
    std::vector<Term> items;            ///< Of an array.
    bool isOneOfSeveral = false;
    std::optional<double> fraction; ///< Only as it is written; nothing is worked out with it.

    /// What print() sends. An unknown value is taken to have two digits.
    std::u32string printed() const;
    /// What write() sends.
    std::u32string written() const;
};

Term characterOf(std::optional<qint64> code);
/// A very long one is cut.
Term textOf(std::u32string text);

/// The names of a sketch, with what is known of their values.
class Terms
{
public:
    using Scope = QHash<QStringView, Term>;

    Terms(const Tokens &tokens, const Functions &functions);

    Term evaluate(Range range) const { return evaluate(range, 0); }
    std::vector<Term> argumentsOf(qsizetype open) const;

    /// Carries out the declaration, assignment or increment of the name at `at`, if there is one.
    void takeAssignment(qsizetype at, qsizetype end, bool isGlobal);
    void define(QStringView name, Term term, bool isGlobal)
    {
        (isGlobal ? mGlobals : mLocals)[name] = std::move(term);
    }
    void assign(QStringView name, Term term);
    /// Where ways meet, a variable could have come by any of them.
    void forgetVariables() { mVariables.clear(); }
    /// Returns the locals that were in force.
    Scope enter(Scope locals);

private:
    void noteSharedArguments(const Functions &functions);
    Term evaluate(Range range, int depth) const;
    Term operand(Range range, int depth) const;
    Term call(Range range, int depth) const;
    Term valueOf(QStringView name) const;

    const Tokens &mTokens;
    QSet<QStringView> mChanging; ///< Assigned somewhere after their declaration.
    Scope mGlobals;
    Scope mLocals;
    Scope mVariables;
};

} // namespace dotcell::sketch

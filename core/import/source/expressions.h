#pragma once

#include "core/import/source/scanner.h"

#include <QHash>

namespace dotcell::source {

/// Works out the items of a list: numbers, with casts, named constants and bitwise operators.
class Expressions
{
public:
    struct Item
    {
        Value value;
        qsizetype end = 0; ///< The token after it.
    };

    explicit Expressions(const Tokens &tokens);

    std::optional<Item> itemAt(qsizetype at) const { return expression(at, 0, 0); }
    /// Without the operators that follow.
    std::optional<Item> operandAt(qsizetype at) const { return operand(at, 0); }

private:
    std::optional<Item> expression(qsizetype at, int lowestRank, int depth) const;
    std::optional<Item> operand(qsizetype at, int depth) const;
    /// The token after a cast such as (byte), or after the start of one such as static_cast<char>.
    qsizetype afterCast(qsizetype at) const;

    const Tokens &mTokens;
    QHash<QStringView, Value> mConstants;
};

} // namespace dotcell::source

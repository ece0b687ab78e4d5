#pragma once

#include "core/import/source/scanner.h"

#include <QSet>

namespace dotcell::source {

/// Numbers in a row, with all that the code around them tells of their purpose.
struct NumberList
{
    std::vector<Value> values;
    QString name;
    QString tableName; ///< Of the nearest named list around it.
    QString callee;    ///< The function or command that takes it.
    int table = 0;     ///< The same for the lists within one pair of brackets; 0 outside any.
    int firstLine = 0;
    int lastLine = 0;
    int declaredSize = 0; ///< The innermost.
    bool hasWideType = false;
    bool isArguments = false;    ///< The numbers go to `callee` one by one.
    bool isPartial = false;      ///< Beside it stands an item that is no number, or the file ends in it.
    bool isAssigned = false;     ///< It stands to the right of =.
    bool followsAddress = false; ///< The code has just set a CGRAM address.
};

struct NumberLists
{
    std::vector<NumberList> all;
    QSet<QString> loadedNames; ///< Whatever is handed to a function that defines a glyph.
    QSet<QString> filledNames; ///< The arrays whose items are assigned one by one.
};

/// Those in brackets, after a command or data directive, or on lines of their own. A list of one number
/// counts only where it is assigned or defines a glyph, and one that is declared with {} holds a zero.
NumberLists listsIn(const Tokens &tokens);

/// Rows that a program sends or assigns one statement at a time.
std::vector<NumberList> statementRunsIn(const Tokens &tokens);

/// The tables that a loop goes through just after a command has set a CGRAM address.
QSet<QString> namesLoopedIntoCgram(const Tokens &tokens);

/// The command that sets the address of a glyph's first row.
constexpr bool isCgramAddress(int byte)
{
    return (byte & ~0x38) == 0x40;
}

} // namespace dotcell::source

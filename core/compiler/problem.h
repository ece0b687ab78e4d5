#pragma once

#include <QString>

#include <vector>

namespace dotcell {

struct Problem
{
    enum class Kind {
        Hardware,
        Feature,
        Reference,
        Range,
        Overflow,
        Overlap,
        Translation,
        MissingGlyph,
        Slots
    };

    Kind kind = Kind::Hardware;
    bool isError = true;
    QString cause;
    int row = -1; ///< From 0; -1 where the problem has no cell.
    int column = -1;
    int element = -1;
    int screen = -1;
    QString screenName;
    QString language;      ///< Empty if every language has the problem.
    int entry = -1;        ///< The option or item of the element, if the problem is that one's alone.
    int otherElement = -1; ///< Of an overlap.

    /// As in `screen "home" (de), row 1, column 3: error: ...`.
    QString message() const;
    bool operator==(const Problem &) const = default;
};

using Problems = std::vector<Problem>;

bool hasError(const Problems &problems);

} // namespace dotcell

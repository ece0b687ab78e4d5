#pragma once

#include "core/compiler/moment.h"
#include "core/compiler/problem.h"
#include "core/compiler/symbol.h"
#include "core/design/resolve.h"

#include <QRect>

namespace dotcell {

using Symbols = std::vector<Symbol>;

/// The cells of one element, row by row.
struct Block
{
    int width = 0;
    int height = 1;
    Symbols cells;
};

/// An element made ready for one language: it draws itself for any value, and knows the values that
/// bring out everything it can show. It points into the design.
struct Part
{
    /// `value` is the number that the element is bound to, or for a marquee its offset.
    std::function<Block(int value)> draw;
    int value = 0; ///< At the moment for which the part was made.
    std::vector<int> cases{0};
    /// Symbols that other values can bring, of which at most `poolLimit` show at once.
    Symbols pool;
    int poolLimit = 0;
    Symbols words; ///< A number's unit, or a marquee's whole text.
    QRect box;
    bool isSmooth = false; ///< A marquee that the panel scrolls, whenever its text is long enough to move.
    std::optional<int> scrollDots; ///< Set if the panel scrolls the row, which then has one cell more.
    bool blinksInCgram = false;
    Placed placed;
};

/// A screen's elements on one module, those of its components too, whether their conditions hold or not.
class Layout
{
public:
    /// What is wrong with the elements goes to `problems`, if given.
    Layout(const Design &design, const Module &module, const Moment &moment, Problems *problems = nullptr);

    const std::vector<Part> &parts() const { return mParts; }
    /// Those of the screen's effects that the module has.
    const Effects &effects() const { return mEffects; }

private:
    Effects mEffects;
    std::vector<Part> mParts;
};

Effects availableEffects(const Effects &wanted, const Module &module);

/// The line that each row of the glass shows, which differs under double height.
std::vector<int> linesOfRows(const Effects &effects, const Module &module);

} // namespace dotcell

#pragma once

#include "core/analysis/timeline.h"
#include "core/compiler/cost.h"

#include <optional>
#include <vector>

namespace dotcell {

/// One screen change or animation frame.
struct Update
{
    enum class Kind {
        First,  ///< The first screen, on a blank panel.
        Change, ///< Along a link, or back to the screen beneath.
        Frame,
    };
    struct Cost
    {
        StreamCost update;
        StreamCost redraw; ///< Of the same picture, if every cell and glyph of it were written.
    };

    Kind kind = Kind::First;
    QString from; ///< The screen that a change leaves.
    QString screen;
    int frame = 0;           ///< From 1. The first is reached from the last, as the animation starts again.
    int millis = 0;          ///< For how long the frame should show.
    std::vector<Cost> costs; ///< One for each bus of the report.

    QString title() const;
    /// Whether a frame takes longer to send than it should show.
    bool isLate(size_t bus) const
    {
        return kind == Kind::Frame && costs[bus].update.micros > 1000LL * millis;
    }
};
DOTCELL_SPELLINGS(Update::Kind, "first", "change", "frame")

struct CostReport
{
    /// In microseconds; each is absent where the design has no such update.
    struct Slowest
    {
        std::optional<qint64> change;
        std::optional<qint64> frame;
        std::optional<qint64> redraw;
    };

    std::vector<Bus> buses; ///< The design's own first, then the module's others.
    std::vector<Update> updates;

    Slowest slowest(size_t bus) const;
};

/// How many updates of this length fit into a second; absent where there is none, or it takes no time.
std::optional<double> perSecond(std::optional<qint64> micros);

/// With one screen as the scope: the changes to and from it, and its frames.
Result<CostReport> updateCostsOf(const Compiler &compiler, const Scope &scope,
                                 const Progress &progress = carryOn);

} // namespace dotcell

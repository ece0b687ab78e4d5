#pragma once

#include "core/compiler/font_chooser.h"

namespace dotcell {

/// Everything that one screen can show in one language, and which of it can show at once.
class SlotBudget
{
public:
    /// Where a symbol first appears.
    struct Use
    {
        Symbol symbol;
        int element;
        QPoint cell;
    };

    explicit SlotBudget(const Layout &layout);

    const std::vector<Use> &uses() const { return mUses; }
    /// Elements are taken to vary independently, so the slots are never too few.
    FontFit fit(Font font) const;

private:
    using State = std::vector<int>; ///< Sorted indices of uses.

    /// One of the states shows at a time, and of that state at most `limit` symbols.
    struct Demand
    {
        std::vector<State> states;
        int limit = std::numeric_limits<int>::max();
    };

    void addPart(const Part &part, int element);
    void addState(Demand &demand, const Part &part, int element, const Block &block);
    int indexOf(const Use &use);

    std::vector<Use> mUses;
    QHash<Symbol, int> mIndices;
    std::vector<Demand> mDemands;
    /// A glyph shows the same frame everywhere, so its frames are the states of one demand.
    std::map<const Artwork *, Demand> mAnimations;
};

} // namespace dotcell

#include "core/compiler/slot_budget.h"

namespace dotcell {

namespace {

template <typename T>
void makeSet(std::vector<T> &values)
{
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
}

/// Varying demands that have patterns in common. They never need more slots than they have patterns.
struct Group
{
    std::vector<quint64> patterns;
    int slots = 0;
};

void addToGroups(std::vector<Group> &groups, Group added)
{
    makeSet(added.patterns);
    const auto isShared = [&added](quint64 pattern) {
        return std::binary_search(added.patterns.begin(), added.patterns.end(), pattern);
    };
    std::erase_if(groups, [&](const Group &group) {
        if (std::none_of(group.patterns.begin(), group.patterns.end(), isShared))
            return false;
        added.patterns.insert(added.patterns.end(), group.patterns.begin(), group.patterns.end());
        makeSet(added.patterns);
        added.slots += group.slots;
        return true;
    });
    added.slots = std::min(added.slots, static_cast<int>(added.patterns.size()));
    groups.push_back(std::move(added));
}

} // namespace

SlotBudget::SlotBudget(const Layout &layout)
{
    for (const Part &part : layout.parts())
        addPart(part, part.placed.owner);
    for (auto &[artwork, demand] : mAnimations)
        mDemands.push_back(std::move(demand));
}

int SlotBudget::indexOf(const Use &use)
{
    int &index = mIndices[use.symbol];
    if (index == 0) {
        mUses.push_back(use);
        index = static_cast<int>(mUses.size());
    }
    return index - 1;
}

void SlotBudget::addPart(const Part &part, int element)
{
    Demand demand;
    for (const int value : part.cases)
        addState(demand, part, element, part.draw(value));
    makeSet(demand.states);
    // A pool covers all that the element can show; the cases then only gave its symbols their places.
    if (part.poolLimit > 0) {
        demand = {{State()}, part.poolLimit};
        for (const Symbol &symbol : part.pool)
            demand.states.front().push_back(indexOf({symbol, element, part.box.topLeft()}));
    }
    mDemands.push_back(std::move(demand));
}

void SlotBudget::addState(Demand &demand, const Part &part, int element, const Block &block)
{
    State still;
    // An animation that comes and goes with the value shares that element's slots.
    const Artwork *own = nullptr;
    Demand ownFrames;
    for (int i = 0; i < std::ssize(block.cells); ++i) {
        if (i > 0 && block.cells[i] == block.cells[i - 1])
            continue;
        Use use{block.cells[i], element, part.box.topLeft() + QPoint(i % block.width, i / block.width)};
        use.symbol.blinks = part.blinksInCgram;
        if (!use.symbol.isAnimated()) {
            still.push_back(indexOf(use));
            continue;
        }
        if (!own && part.cases.size() > 1)
            own = use.symbol.artwork;
        std::vector<State> &frames =
            (use.symbol.artwork == own ? ownFrames : mAnimations[use.symbol.artwork]).states;
        frames.resize(use.symbol.artwork->frames.size());
        for (size_t frame = 0; frame < frames.size(); ++frame)
            frames[frame].push_back(indexOf({use.symbol.inFrame(frame), element, use.cell}));
    }
    ownFrames.states.resize(std::max<size_t>(1, ownFrames.states.size()));
    for (State &state : ownFrames.states) {
        state.insert(state.end(), still.begin(), still.end());
        makeSet(state);
        demand.states.push_back(std::move(state));
    }
}

FontFit SlotBudget::fit(Font font) const
{
    FontFit fit;
    std::vector<quint64> patterns; // For each use; 0 if it needs no slot, as a blank cell never does.
    patterns.reserve(mUses.size());
    for (const Use &use : mUses) {
        const Encoded encoded = encode(use.symbol, font);
        patterns.push_back(encoded.code ? 0 : encoded.dots.key());
        fit.substitutes += encoded.substitute.has_value();
        fit.compromises += encoded.isCompromise;
    }

    std::vector<quint64> always;
    const auto patternsOf = [&](const State &state) {
        std::vector<quint64> found;
        for (const int use : state) {
            if (patterns[use] != 0 && !std::binary_search(always.begin(), always.end(), patterns[use]))
                found.push_back(patterns[use]);
        }
        makeSet(found);
        return found;
    };
    for (const Demand &demand : mDemands) {
        if (demand.states.size() == 1 && demand.limit >= std::ssize(demand.states.front())) {
            const auto found = patternsOf(demand.states.front());
            always.insert(always.end(), found.begin(), found.end());
            makeSet(always);
        }
    }
    std::vector<Group> groups;
    for (const Demand &demand : mDemands) {
        Group group;
        for (const State &state : demand.states) {
            const auto found = patternsOf(state);
            group.slots = std::max(group.slots, std::min(demand.limit, static_cast<int>(found.size())));
            group.patterns.insert(group.patterns.end(), found.begin(), found.end());
        }
        if (group.slots > 0)
            addToGroups(groups, std::move(group));
    }
    fit.slots = static_cast<int>(always.size());
    for (const Group &group : groups)
        fit.slots += group.slots;
    return fit;
}

} // namespace dotcell

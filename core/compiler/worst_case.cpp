#include "core/compiler/worst_case.h"

#include <QHash>

#include <map>
#include <numeric>
#include <set>

namespace dotcell {

namespace {

using Demands = std::vector<SlotDemand>;
using Patterns = SlotDemand::Patterns;

/// Counted in demands that are looked at. It comes to about a tenth of a second.
constexpr qsizetype mostEffort = 100'000;

Patterns joined(const Patterns &first, const Patterns &second)
{
    Patterns all;
    std::ranges::set_union(first, second, std::back_inserter(all));
    return all;
}

/// Makes one demand of the unconditional ones that go by the same clock.
void joinClocks(Demands &demands)
{
    std::map<const void *, SlotDemand *> firsts;
    for (SlotDemand &demand : demands) {
        if (!demand.clock || !demand.when.isEmpty())
            continue;
        const auto [first, isNew] = firsts.emplace(demand.clock, &demand);
        if (isNew)
            continue;
        for (size_t state = 0; state < demand.states.size(); ++state)
            first->second->states[state] = joined(first->second->states[state], demand.states[state]);
        demand.states.clear();
    }
}

/// Counts the patterns that always show, and takes them out, with the demands that then have none left.
int takeSettled(Demands &demands)
{
    joinClocks(demands);
    std::set<quint64> settled;
    for (const SlotDemand &demand : demands) {
        if (demand.when.isEmpty() && demand.states.size() == 1 &&
            demand.limit >= std::ssize(demand.states.front()))
            settled.insert(demand.states.front().begin(), demand.states.front().end());
    }
    for (SlotDemand &demand : demands) {
        for (Patterns &state : demand.states)
            std::erase_if(state, [&settled](quint64 pattern) { return settled.contains(pattern); });
    }
    std::erase_if(demands, [](const SlotDemand &demand) {
        return std::ranges::all_of(demand.states, &Patterns::empty);
    });
    return static_cast<int>(settled.size());
}

/// Takes out of the conditions each variable that has a value to suit them all, and gives those values.
Condition takeAgreed(Demands &demands)
{
    Condition agreed;
    for (const SlotDemand &demand : demands) {
        for (const auto &[name, bounds] : demand.when.asKeyValueRange()) {
            Bounds &shared = agreed[name];
            shared = {std::max(shared.min, bounds.min), std::min(shared.max, bounds.max)};
        }
    }
    agreed.removeIf([](Condition::iterator each) { return each->min > each->max; });
    for (SlotDemand &demand : demands)
        demand.when.removeIf([&agreed](Condition::iterator each) { return agreed.contains(each.key()); });
    return agreed;
}

/// No two groups have a variable, a pattern or a clock in common.
std::vector<Demands> independentGroups(Demands demands)
{
    std::vector<size_t> leaders(demands.size());
    std::iota(leaders.begin(), leaders.end(), 0);
    const auto leaderOf = [&leaders](size_t index) {
        for (; leaders[index] != index; index = leaders[index])
            leaders[index] = leaders[leaders[index]];
        return index;
    };
    std::map<QString, size_t> byVariable;
    std::map<quint64, size_t> byPattern;
    std::map<const void *, size_t> byClock;
    for (size_t index = 0; index < demands.size(); ++index) {
        const auto join = [&](auto &firstUsers, const auto &key) {
            const size_t leader = leaderOf(firstUsers.emplace(key, index).first->second);
            leaders[leaderOf(index)] = leader;
        };
        for (const QString &name : demands[index].when.keys())
            join(byVariable, name);
        for (const Patterns &state : demands[index].states) {
            for (const quint64 pattern : state)
                join(byPattern, pattern);
        }
        if (demands[index].clock)
            join(byClock, demands[index].clock);
    }
    std::map<size_t, Demands> byLeader;
    for (size_t index = 0; index < demands.size(); ++index)
        byLeader[leaderOf(index)].push_back(std::move(demands[index]));
    std::vector<Demands> groups;
    groups.reserve(byLeader.size());
    for (auto &[leader, group] : byLeader)
        groups.push_back(std::move(group));
    return groups;
}

/// As if all showed at once, each in its fullest state. They never need more slots than they have patterns.
int slotsAtMost(const Demands &demands)
{
    std::set<quint64> patterns;
    int slots = 0;
    for (const SlotDemand &demand : demands) {
        int fullest = 0;
        for (const Patterns &state : demand.states) {
            fullest = std::max(fullest, static_cast<int>(state.size()));
            patterns.insert(state.begin(), state.end());
        }
        slots += std::min(fullest, demand.limit);
    }
    return std::min(slots, static_cast<int>(patterns.size()));
}

/// Empty if none has a condition.
QString mostTestedVariable(const Demands &demands)
{
    QMap<QString, int> counts;
    for (const SlotDemand &demand : demands) {
        for (const QString &name : demand.when.keys())
            ++counts[name];
    }
    return counts.isEmpty() ? QString() : std::max_element(counts.cbegin(), counts.cend()).key();
}

/// The stretches of values from where a condition starts to hold to where the next one ceases. Any other
/// value makes only some of the conditions hold that one of these does.
std::vector<Bounds> peaksOf(const Demands &demands, const QString &variable)
{
    std::set<int> starts;
    std::set<int> ends;
    for (const SlotDemand &demand : demands) {
        if (const auto bounds = demand.when.constFind(variable); bounds != demand.when.cend()) {
            starts.insert(bounds->min);
            ends.insert(bounds->max);
        }
    }
    std::vector<Bounds> peaks;
    for (const int end : ends) {
        const int start = *std::prev(starts.upper_bound(end));
        if (peaks.empty() || start > peaks.back().max)
            peaks.push_back({start, end});
    }
    return peaks;
}

Demands thoseAt(const Demands &demands, const QString &variable, int value)
{
    Demands holding;
    for (const SlotDemand &demand : demands) {
        if (demand.when.value(variable).contains(value))
            holding.emplace_back(demand).when.remove(variable);
    }
    return holding;
}

class Search
{
public:
    WorstCase ofAll(Demands demands)
    {
        mEffortLeft -= std::ssize(demands);
        WorstCase worst{takeSettled(demands)};
        worst.when = takeAgreed(demands);
        if (!worst.when.isEmpty())
            worst.slots += takeSettled(demands);
        for (const Demands &group : independentGroups(std::move(demands))) {
            const WorstCase part = ofGroup(group);
            worst.slots += part.slots;
            worst.when.insert(part.when);
        }
        return worst;
    }

private:
    WorstCase ofGroup(const Demands &demands)
    {
        const int ceiling = slotsAtMost(demands);
        const QString variable = mostTestedVariable(demands);
        if (std::ranges::all_of(demands, &Condition::isEmpty, &SlotDemand::when) || mEffortLeft < 0 ||
            mDepth == deepest)
            return {ceiling};
        WorstCase worst;
        for (const Bounds peak : peaksOf(demands, variable)) {
            Demands holding = thoseAt(demands, variable, peak.min);
            if (slotsAtMost(holding) <= worst.slots)
                continue;
            ++mDepth;
            WorstCase found = ofAll(std::move(holding));
            --mDepth;
            found.when.insert(variable, peak);
            if (found.slots > worst.slots)
                worst = std::move(found);
            if (worst.slots >= ceiling)
                break;
        }
        return worst;
    }

    static constexpr int deepest = 500;

    qsizetype mEffortLeft = mostEffort;
    int mDepth = 0;
};

} // namespace

WorstCase worstCaseOf(std::vector<SlotDemand> demands)
{
    return Search().ofAll(std::move(demands));
}

} // namespace dotcell

#pragma once

#include "core/design/design.h"

namespace dotcell {

/// One of the looks that the conditions of a screen's elements and items give it.
struct ScreenState
{
    QString title; ///< "heating: On, level ≤ 20 %"
    /// For every variable that those conditions name, as near to its sample as can be. A language
    /// variable has the language's position, and a list its rows.
    Values values;

    bool operator==(const ScreenState &) const = default;
};

constexpr int mostCombinedStates = 6;
constexpr int mostStates = 24;

/// No two show the same elements and items, and the first is that of the samples. Where more than
/// mostCombinedStates exist, as independent parts soon bring about, there are only enough to see each part
/// shown and hidden, up to mostStates. A screen without conditions has one, with no values. `language` is
/// for the titles.
std::vector<ScreenState> statesOf(const Design &design, const Screen &screen, int language = 0);

/// The position of the state that looks as the screen does with `values`, where an absent variable has its
/// sample; absent if none does.
std::optional<int> findState(const Design &design, const Screen &screen,
                             const std::vector<ScreenState> &states, const Values &values);

} // namespace dotcell

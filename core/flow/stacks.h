#pragma once

#include "core/flow/links.h"

#include <set>

namespace dotcell {

/// Which screens can be open above which, starting from the first screen or from one that nothing reaches.
struct Stacks
{
    /// The most that are open at once, up to mostOpenScreens. An upper bound unless `isExact`.
    int deepest = 1;
    /// The deepest that was brought about, from the lowest screen. It has one more than mostOpenScreens if
    /// the design can overflow.
    std::vector<int> deepestFound;
    /// For each screen, those that can lie right beneath it.
    std::vector<std::set<int>> beneath;
    /// Every stack was tried. Otherwise `beneath` may lack some that take many steps to bring about.
    bool isExact = true;
};

/// The effort is limited in proportion to the design's size.
Stacks stacksOf(const Flow &flow);

/// For each screen, those that it can take the place of on the panel, by a link or by a return.
std::vector<std::set<int>> sourcesOf(const Flow &flow);

} // namespace dotcell

#pragma once

#include "core/design/design.h"

namespace dotcell {

/// An element where it stands on a screen, be it the screen's own or a component's. It points into the
/// design.
struct Placed
{
    const Element *element = nullptr; ///< Never a ComponentUse.
    int row = 0;
    int column = 0;
    Condition when;  ///< With those of the components that hold it.
    int blinkMs = 0; ///< Its own, or else that of the nearest of those components.

    int owner = 0;     ///< The element of the screen that brings it: itself, or a ComponentUse.
    QString component; ///< The innermost one that holds it; empty for the screen's own.
    int index = 0;     ///< Among the elements of that component, or of the screen.
};

constexpr int deepestComponent = 16; ///< One within the other.

/// A use of a component that brings nothing, or the first element for which there was no room.
struct Unresolved
{
    enum class Cause { Missing, HoldsItself, TooDeep, TooMany };

    Cause cause = Cause::Missing;
    QString name;
    Placed use;
};

/// The screen's elements in order, with each component in place of its use. A component that is missing
/// or holds itself brings nothing, and the list ends at `mostElements`; these go to `unresolved`, if given.
std::vector<Placed> resolve(const Design &design, const Screen &screen,
                            std::vector<Unresolved> *unresolved = nullptr);

} // namespace dotcell

#pragma once

#include "core/design/design.h"

#include <QElapsedTimer>

namespace dotcell {

/// In two languages, with seven elements a screen, among them a bar, a choice and an animation.
Design largeDesign(int screenCount);

double millisSince(const QElapsedTimer &timer);

} // namespace dotcell

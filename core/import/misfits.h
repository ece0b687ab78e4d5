#pragma once

#include "core/import/imported.h"

namespace dotcell {

/// A text that does not fit is taken whole, and its line is named so that the translator can be told. This
/// also finds a screen for each changed text that is not a screen's own.
void noteMisfits(Imported &imported, const Hardware &hardware);

} // namespace dotcell

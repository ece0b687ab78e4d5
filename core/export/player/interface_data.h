#pragma once

#include "core/program/compiled_design.h"

#include <QVariantMap>

namespace dotcell {

/// What the templates need for the functions and constants of ui.h: the screens, languages, events, calls
/// and variables, each with its name in C and the design's notes on it.
QVariantMap interfaceData(const Design &design, const CompiledDesign &compiled);

} // namespace dotcell

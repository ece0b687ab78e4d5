#pragma once

#include "core/design/design.h"

/// What the window calls things that files spell otherwise.
namespace dotcell {

/// Of a value such as "centre", or of a font table.
QString optionTitle(const QString &spelling);

} // namespace dotcell

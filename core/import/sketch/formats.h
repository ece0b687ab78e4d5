#pragma once

#include "core/import/sketch/terms.h"

/// How a sketch's values become text.
namespace dotcell::sketch {

/// What printf() makes of its arguments, the first of which is the format.
Term formatted(std::span<const Term> arguments);

/// As print() spells it, given its second argument: a base such as HEX or 16, or a count of decimals.
Term inFormat(const Term &term, QStringView format);

} // namespace dotcell::sketch

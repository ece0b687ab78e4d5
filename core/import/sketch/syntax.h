#pragma once

#include "core/import/source/scanner.h"

/// Follows a sketch's calls to its display, without running it.
namespace dotcell::sketch {

using source::Token;
using source::Tokens;

/// Tokens from `start` up to `end`.
struct Range
{
    qsizetype start = 0;
    qsizetype end = 0;
};

/// The parts between the commas, or other such marks, within the bracket at `open`.
std::vector<Range> partsWithin(const Tokens &tokens, qsizetype open, char16_t separator = u',');

/// A keyword that has a head in brackets, such as `if`.
bool isControl(const Token &token);

/// A `case` or the `default` of a switch.
struct Label
{
    bool isDefault = false;
    Range value;
    Range statements; ///< Up to the next label.
};

/// Those of the switch whose block opens at `open`.
std::vector<Label> labelsWithin(const Tokens &tokens, qsizetype open);

/// Whether the body of an `if` only pads a number, as in: if (minute < 10) lcd.print("0");
bool padsNumber(const Tokens &tokens, qsizetype body);

} // namespace dotcell::sketch

#pragma once

#include "core/import/sketch/terms.h"

/// The library's functions that write to a text: sprintf(), strcpy(), String::concat() and their kin.
namespace dotcell::sketch {

/// The name of the text that the call named at `at` writes to; empty if it is no such call.
QStringView bufferOfCall(const Tokens &tokens, qsizetype at);

/// What that text is after such a call.
Term bufferAfterCall(const Tokens &tokens, const Terms &terms, qsizetype at);

} // namespace dotcell::sketch

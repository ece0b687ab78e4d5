#pragma once

#include "core/compiler/compiler.h"

/// Expectations that are taken from what a design does.
namespace dotcell {

/// The scenario with each empty expectation filled in: the screen, its rows, and the calls and the values
/// that the user has changed since the last one.
Scenario withExpectations(const Compiler &compiler, Scenario scenario);
/// The same for every expectation, but only as to what each looks at already.
Scenario withPresentOutcome(const Compiler &compiler, Scenario scenario);
/// A recording that passes, without the pauses that make no difference, and with its keys run together.
Scenario tidied(const Compiler &compiler, Scenario scenario);

} // namespace dotcell

#pragma once

#include "app/cli/moment_arguments.h"

/// What the commands that work on a design share.
namespace dotcell {

using DesignCommand = Result<ExitStatus> (*)(const Arguments &, const Compiler &);

/// Opens the design that the operand names, with the command line's hardware settings.
std::function<Result<ExitStatus>(const Arguments &)> onDesign(DesignCommand command);

/// Prints the problems; Faulty if one is an error.
ExitStatus report(const Problems &problems);
/// The same for all that bear on the moment's screen and language.
ExitStatus reportOn(const Compiler &compiler, const Moment &moment);

} // namespace dotcell

#include "app/cli/design_arguments.h"

#include "core/design/design_file.h"

namespace dotcell {

std::function<Result<ExitStatus>(const Arguments &)> onDesign(DesignCommand command)
{
    return [command](const Arguments &arguments) {
        return loadDesign(arguments.operand()).and_then([&](const Design &design) {
            return arguments.hardwareSettings(design.hardware)
                .and_then(resolveHardware)
                .and_then(
                    [&](const Hardware &hardware) { return command(arguments, Compiler(design, hardware)); });
        });
    };
}

ExitStatus report(const Problems &problems)
{
    for (const Problem &problem : groupRepeats(problems)) {
        if (!problem.isNote)
            printMessage(problem.message());
    }
    return hasError(problems) ? Faulty : Done;
}

ExitStatus reportOn(const Compiler &compiler, const Moment &moment)
{
    const ExitStatus whole = report(compiler.designProblems());
    return std::max(whole, report(compiler.screenProblems(moment.screen, moment.language)));
}

} // namespace dotcell

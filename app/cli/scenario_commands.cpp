#include "app/cli/commands.h"

#include "app/cli/design_arguments.h"
#include "core/play/scenario.h"

namespace dotcell {

namespace {

QString reportOf(const QString &name, const std::vector<StepFailure> &failures)
{
    QStringList lines{(failures.empty() ? Tr::tr("passed: %1") : Tr::tr("FAILED: %1")).arg(name)};
    for (const StepFailure &failure : failures) {
        lines << "  " + Tr::tr("step %1").arg(failure.step + 1);
        for (const QString &line : failure.lines())
            lines << "    " + line;
    }
    QString text;
    for (const QString &line : lines)
        text += visibleText(line) + '\n';
    return text;
}

Result<ExitStatus> test(const Arguments &arguments, const Compiler &compiler)
{
    const Design &design = compiler.design();
    const QStringList names =
        arguments.has("scenario") ? arguments.values("scenario") : design.scenarios.keys();
    Problems errors = compiler.allProblems();
    std::erase_if(errors, [](const Problem &problem) { return !problem.isError; });
    const ExitStatus status = report(errors);
    if (names.isEmpty())
        printMessage(Tr::tr("warning: %1").arg(Tr::tr("the design has no scenarios")));

    QString text;
    int failed = 0;
    for (const QString &name : names) {
        const Result<Scenario> scenario = scenarioNamed(design, name);
        if (!scenario)
            return fail(scenario.error());
        ScenarioRun run(compiler, *scenario);
        run.finish();
        text += reportOf(name, run.failures());
        failed += run.failures().empty() ? 0 : 1;
    }
    text += Tr::tr("Scenarios: %1. Failed: %2.\n").arg(names.size()).arg(failed);
    return writeResult(text.toUtf8()).map([&](ExitStatus) { return failed == 0 ? status : Faulty; });
}

} // namespace

std::vector<Command> scenarioCommands()
{
    return {{"test", "DESIGN", Tr::tr("Plays the design's scenarios, and shows where they fail."),
             Options{{"scenario", Tr::tr("Plays only this one; repeatable"), "NAME"}} + hardwareOptions(),
             onDesign(test)}};
}

} // namespace dotcell

#include "app/cli/commands.h"

#include "app/cli/design_arguments.h"
#include "core/export/footprint.h"
#include "core/export/targets.h"

namespace dotcell {

namespace {

ExportOptions exportOptions(const Arguments &arguments, const Hardware &hardware, const QString &folder)
{
    arguments.required("target");
    const Target target = targets().at(arguments.choice("target", targetNames()));
    ExportOptions options{
        .target = target.name, .prefix = arguments.value("prefix"), .sketch = sketchName(folder)};
    for (const TargetOption &option : targetOptions()) {
        if (!arguments.has(option.name))
            continue;
        if (!option.word.isEmpty() && arguments.value(option.name).toLower() != option.word)
            continue;
        if (!target.options.contains(option.name))
            throw UsageError{Tr::tr("--%1 does not go with the target %2").arg(option.name, target.name)};
        if (const auto *seconds = std::get_if<int ExportOptions::*>(&option.field))
            options.**seconds =
                static_cast<int>(arguments.number(option.name, 0, longestIdleSeconds).value_or(0));
        else
            options.*std::get<bool ExportOptions::*>(option.field) = true;
    }
    if (arguments.has("board") && target.options.contains("board"))
        options.isForUno = isLikeUno(hardware);
    return options;
}

Result<ExitStatus> exportFiles(const Arguments &arguments, const Compiler &compiler)
{
    const QString folder = arguments.required("o");
    const ExportOptions options = exportOptions(arguments, compiler.hardware(), folder);
    if (report(compiler.allProblems()) != Done)
        return fail({}, Tr::tr("the design has errors, so nothing was exported"));
    const auto exported = exportDesign(compiler, options);
    if (!exported)
        return fail(exported.error());
    if (const auto written = writeExport(*exported, folder); !written)
        return fail(written.error());
    printMessage(summaryOf(exported->needs));
    for (const QString &warning : exported->warnings + folderWarnings(options, folder))
        printMessage(Tr::tr("warning: %1").arg(warning));
    return Done;
}

} // namespace

std::vector<Command> exportCommands()
{
    Options options{{"target", targetNames().join(", "), "T"}};
    for (const TargetOption &option : targetOptions()) {
        const bool isSeconds = std::holds_alternative<int ExportOptions::*>(option.field);
        if (option.name != "board") // It is one of the hardware's options.
            options << QCommandLineOption(option.name, option.help, isSeconds ? "SECONDS" : option.word);
    }
    options +=
        Options{{"o", Tr::tr("The folder to write to"), "DIR"},
                {"prefix", Tr::tr("Of the files and of every name in them; ui unless told"), "P", "ui"}};
    return {{"export", "DESIGN", Tr::tr("Writes C for a product's firmware."), options + hardwareOptions(),
             onDesign(exportFiles)}};
}

} // namespace dotcell

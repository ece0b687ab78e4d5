#include "app/cli/commands.h"

#include "app/cli/design_arguments.h"
#include "core/compiler/cost.h"
#include "core/compiler/planner.h"
#include "core/export/pictures.h"
#include "core/export/source_export.h"
#include "core/preview/frame_text.h"
#include "core/preview/preview.h"

#include <QFileInfo>

namespace dotcell {

namespace {

Result<ExitStatus> check(const Arguments &arguments, const Compiler &compiler)
{
    const Problems problems = compiler.allProblems();
    report(problems);
    const auto errors = std::count_if(problems.begin(), problems.end(), std::mem_fn(&Problem::isError));
    const Design &design = compiler.design();
    const QString summary = Tr::tr("Screens: %1. Languages: %2. Errors: %3. Warnings: %4.\n")
                                .arg(design.screens.size())
                                .arg(design.languages.size())
                                .arg(errors)
                                .arg(std::ssize(problems) - errors);
    const bool passes = arguments.has("strict") ? problems.empty() : errors == 0;
    return writeResult(summary.toUtf8()).map([passes](ExitStatus) { return passes ? Done : Faulty; });
}

QStringList renderFormats()
{
    return namesOf<FrameFormat>() + namesOf<PictureFormat>();
}

QString renderFormat(const Arguments &arguments)
{
    QString suffix = QFileInfo(arguments.value("o")).suffix().toLower();
    if (!arguments.has("format") && renderFormats().contains(suffix))
        return suffix;
    return renderFormats().at(arguments.choice("format", renderFormats()));
}

Result<QByteArray> rendering(const Arguments &arguments, const QString &format, const Compiler &compiler,
                             const Moment &moment)
{
    PictureRequest request{.moment = moment,
                           .dotPitch =
                               static_cast<int>(arguments.number("scale", 1, 32).value_or(usualDotPitch)),
                           .title = QFileInfo(arguments.operand()).completeBaseName(),
                           .hasEveryLanguage = !arguments.has("language")};
    if (const auto plain = fromName<FrameFormat>(format))
        return frameText(previewOf(compiler, moment), *plain).toUtf8();
    request.format = fromName<PictureFormat>(format).value_or(PictureFormat::Png);
    if (request.format == PictureFormat::Gif && arguments.has("duration"))
        request.millis = static_cast<int>(arguments.number("duration", 1, longestFilmMillis).value_or(1));
    if (request.format == PictureFormat::Pdf)
        loadFonts();
    return renderPicture(compiler, request);
}

Result<ExitStatus> render(const Arguments &arguments, const Compiler &compiler)
{
    const QString format = renderFormat(arguments);
    return momentOf(arguments, compiler.design()).and_then([&](const Moment &moment) {
        const ExitStatus status =
            format == "pdf" ? report(compiler.allProblems()) : reportOn(compiler, moment);
        return rendering(arguments, format, compiler, moment)
            .and_then([&](const QByteArray &bytes) { return writeResult(bytes, arguments.value("o")); })
            .map([status](ExitStatus) { return status; });
    });
}

Result<ExitStatus> compile(const Arguments &arguments, const Compiler &compiler)
{
    const Hardware &hardware = compiler.hardware();
    const auto moment = momentOf(arguments, compiler.design());
    const auto from = moment && arguments.has("from")
                          ? screenNamed(compiler.design(), arguments.value("from"))
                          : moment.map(std::mem_fn(&Moment::screen));
    if (!from)
        return fail(from.error());
    if (reportOn(compiler, *moment) != Done ||
        (*from != moment->screen && report(compiler.screenProblems(*from, moment->language)) != Done))
        return Faulty;

    const PanelPicture picture = compiler.picture(*moment);
    const Plan plan =
        arguments.has("from")
            ? planUpdate(hardware, planStart(hardware, compiler.picture({*from, moment->language})).state,
                         picture)
            : planStart(hardware, picture);
    printMessage(costOf(plan.stream, hardware).toText());
    return writeResult(toListing(plan.stream).toUtf8(), arguments.value("o"));
}

ExportOptions exportOptions(const Arguments &arguments, const QString &folder)
{
    arguments.required("target");
    const auto target = static_cast<ExportTarget>(arguments.choice("target", namesOf<ExportTarget>()));
    arguments.choice("board", {"uno"});
    for (const char *option : {"binary", "progmem", "board", "blank-after", "dim-after"}) {
        const bool isForArrays = option == QLatin1String("binary") || option == QLatin1String("progmem");
        if (arguments.has(option) && isForArrays != (target == ExportTarget::Arrays))
            throw UsageError{Tr::tr("--%1 does not go with the target %2").arg(option, nameOf(target))};
    }
    const auto seconds = [&arguments](const char *option) {
        return static_cast<int>(arguments.number(option, 0, longestIdleSeconds).value_or(0));
    };
    return {target,
            arguments.value("prefix"),
            arguments.has("binary"),
            arguments.has("progmem"),
            arguments.has("board"),
            sketchName(folder),
            seconds("blank-after"),
            seconds("dim-after")};
}

Result<ExitStatus> exportFiles(const Arguments &arguments, const Compiler &compiler)
{
    const QString folder = arguments.required("o");
    const ExportOptions options = exportOptions(arguments, folder);
    if (report(compiler.allProblems()) != Done)
        return fail({}, Tr::tr("the design has errors, so nothing was exported"));
    return exportDesign(compiler, options)
        .and_then([&](const Export &exported) { return writeExport(exported, folder); })
        .map([] { return Done; });
}

} // namespace

std::vector<Command> designCommands()
{
    const Options hardware = hardwareOptions();
    const Options moment = momentOptions();
    const QCommandLineOption output("o", Tr::tr("Writes to this file instead of standard output"), "FILE");
    return {
        {"check", "DESIGN", Tr::tr("Tries every screen in every language at its worst case."),
         Options{{"strict", Tr::tr("Exits with 1 on warnings too")}} + hardware, onDesign(check)},
        {"render", "DESIGN", Tr::tr("Shows a screen as the panel would."),
         moment +
             Options{
                 {"format",
                  Tr::tr("%1; the suffix of -o unless told. A pdf has every screen")
                      .arg(renderFormats().join(", ")),
                  "F"},
                 {"scale", Tr::tr("The pixels from dot to dot in a png or gif; 8 unless told"), "PX"},
                 {"duration", Tr::tr("The length of a gif; one round of all that moves unless told"), "MS"},
                 output} +
             hardware,
         onDesign(render)},
        {"compile", "DESIGN",
         Tr::tr("Lists the start-up and a screen, or an update, as controller commands."),
         moment +
             Options{{"from", Tr::tr("Gives only the update from this screen at its sample values"), "S0"},
                     output} +
             hardware,
         onDesign(compile)},
        {"export", "DESIGN", Tr::tr("Writes C for a product's firmware."),
         Options{{"target", namesOf<ExportTarget>().join(", "), "T"},
                 {"board", Tr::tr("uno: adds that board's pins, a demo and a Makefile"), "BOARD"},
                 {"blank-after", Tr::tr("Blanks the panel after this long without an event"), "SECONDS"},
                 {"dim-after", Tr::tr("Dims a US2066 after this long without an event"), "SECONDS"},
                 {"binary", Tr::tr("For arrays: writes glyphs in binary")},
                 {"progmem", Tr::tr("For arrays: keeps them in an AVR's flash")},
                 {"o", Tr::tr("The folder to write to"), "DIR"},
                 {"prefix", Tr::tr("Of the files and of every name in them; ui unless told"), "P", "ui"}} +
             hardware,
         onDesign(exportFiles)}};
}

} // namespace dotcell

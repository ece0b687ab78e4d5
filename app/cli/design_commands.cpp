#include "app/cli/commands.h"

#include "app/cli/design_arguments.h"
#include "core/compiler/cost.h"
#include "core/compiler/planner.h"
#include "core/export/pictures.h"
#include "core/export/prototype/prototype.h"
#include "core/play/scenario.h"
#include "core/preview/frame_text.h"
#include "core/preview/preview.h"

#include <QFileInfo>

namespace dotcell {

namespace {

Result<ExitStatus> check(const Arguments &arguments, const Compiler &compiler)
{
    const Problems problems = compiler.allProblems();
    for (const Problem &problem : arguments.has("all") ? problems : groupRepeats(problems))
        printMessage(problem.message());
    qsizetype errors = 0;
    qsizetype warnings = 0;
    for (const Problem &problem : problems) {
        if (!problem.isNote)
            (problem.isError ? errors : warnings) += 1 + problem.otherLanguages.size();
    }
    const Design &design = compiler.design();
    const QString summary = Tr::tr("Screens: %1. Languages: %2. Errors: %3. Warnings: %4.\n")
                                .arg(design.screens.size())
                                .arg(design.languages.size())
                                .arg(errors)
                                .arg(warnings);
    const bool passes = errors == 0 && (warnings == 0 || !arguments.has("strict"));
    return writeResult(summary.toUtf8()).map([passes](ExitStatus) { return passes ? Done : Faulty; });
}

QStringList renderFormats()
{
    return namesOf<FrameFormat>() + namesOf<PictureFormat>() + QStringList{"html"};
}

QString renderFormat(const Arguments &arguments)
{
    QString suffix = QFileInfo(arguments.value("o")).suffix().toLower();
    if (!arguments.has("format") && renderFormats().contains(suffix))
        return suffix;
    static const QStringList otherPictures{"jpg", "jpeg", "bmp", "tif", "tiff", "webp"};
    if (!arguments.has("format") && otherPictures.contains(suffix))
        printMessage(Tr::tr("warning: there is no format %1, so the file gets text; for a picture, use .png")
                         .arg(suffix));
    return renderFormats().at(arguments.choice("format", renderFormats()));
}

Result<std::vector<Shot>> scenarioFilm(const Arguments &arguments, const Compiler &compiler)
{
    if (arguments.has("duration") || arguments.has("at"))
        throw UsageError{Tr::tr("the gif of a scenario shows all of it, so it takes no --at or --duration")};
    return startOf(arguments, compiler.design()).and_then([&](const Moment &start) {
        return stepsOf(arguments, compiler.design()).and_then([&](const Scenario &steps) {
            return filmOf(compiler, steps, start);
        });
    });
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
    if (request.format == PictureFormat::Gif && arguments.has("scenario")) {
        const auto film = scenarioFilm(arguments, compiler);
        if (!film)
            return fail(film.error());
        request.film = *film;
    }
    if (request.format == PictureFormat::Pdf)
        return loadFonts().and_then([&] { return renderPicture(compiler, request); });
    return renderPicture(compiler, request);
}

Result<ExitStatus> renderPrototype(const Arguments &arguments, const Compiler &compiler)
{
    if (arguments.has("scenario") || arguments.has("event") || arguments.has("at"))
        throw UsageError{
            Tr::tr("a prototype is played in the browser, so it takes no --scenario, --event or --at")};
    const Result<Moment> start = startOf(arguments, compiler.design());
    if (!start)
        return fail(start.error());
    if (report(groupRepeats(compiler.allProblems())) != Done)
        return Faulty;
    return prototypeOf(compiler, *start, QFileInfo(arguments.operand()).completeBaseName())
        .and_then([&](const QByteArray &page) { return writeResult(page, arguments.value("o")); });
}

Result<ExitStatus> render(const Arguments &arguments, const Compiler &compiler)
{
    const QString format = renderFormat(arguments);
    if (format == "html")
        return renderPrototype(arguments, compiler);
    return momentOf(arguments, compiler).and_then([&](const Moment &moment) {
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
    const auto moment = momentOf(arguments, compiler);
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
    const QByteArray listing = toListing(plan.stream).toUtf8();
    const QString cost = costOf(plan.stream, hardware).toText();
    if (!arguments.has("o")) {
        printMessage(cost);
        return writeResult(listing);
    }
    return writeResult(listing, arguments.value("o")).map([&cost](ExitStatus status) {
        printMessage(cost);
        return status;
    });
}

} // namespace

std::vector<Command> designCommands()
{
    const Options hardware = hardwareOptions();
    const Options moment = momentOptions();
    const QCommandLineOption output("o", Tr::tr("Writes to this file instead of standard output"), "FILE");
    return {
        {"check", "DESIGN", Tr::tr("Tries every screen in every language at its worst case."),
         Options{{"strict", Tr::tr("Exits with 1 on warnings too")},
                 {"all", Tr::tr("Lists what several screens have in common screen by screen, and every "
                                "missing translation")}} +
             hardware,
         onDesign(check)},
        {"render", "DESIGN", Tr::tr("Shows a screen as the panel would."),
         moment +
             Options{
                 {"format",
                  Tr::tr(
                      "%1; the suffix of -o unless told. A pdf is the hand-over sheet, and html a playable "
                      "prototype")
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
         onDesign(compile)}};
}

} // namespace dotcell

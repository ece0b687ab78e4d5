#include "app/cli/design_arguments.h"

#include "core/design/design_file.h"
#include "core/panel/repertoire.h"
#include "core/play/play.h"

namespace dotcell {

Options momentOptions()
{
    return {{"screen", Tr::tr("The screen; the first unless told"), "S"},
            {"set", Tr::tr("A variable's value, instead of its sample; repeatable"), "NAME=VALUE"},
            {"language", Tr::tr("The language; the first unless told"), "L"},
            {"event", Tr::tr("Walks on from the screen by up, down, ok, back or timeout; repeatable"), "E"},
            {"at", Tr::tr("The time since the screen was entered"), "MS"}};
}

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

Result<int> screenNamed(const Design &design, const QString &name)
{
    for (const QString &spelling : {name, name.normalized(QString::NormalizationForm_C)}) {
        if (const auto screen = design.findScreen(spelling))
            return *screen;
    }
    QStringList names;
    for (size_t i = 0; i < std::min<size_t>(design.screens.size(), 40); ++i)
        names << design.screens[i].name;
    return fail({}, Tr::tr("there is no screen \"%1\"; the design has %2").arg(name, names.join(", ")));
}

Result<Moment> momentOf(const Arguments &arguments, const Design &design)
{
    Moment moment;
    const auto screen = arguments.has("screen") ? screenNamed(design, arguments.value("screen")) : 0;
    if (!screen)
        return fail(screen.error());
    moment.screen = *screen;
    if (arguments.has("language"))
        moment.language = static_cast<int>(design.languages.indexOf(arguments.value("language")));
    if (moment.language < 0)
        return fail({}, Tr::tr("there is no language \"%1\"; the design has %2")
                            .arg(arguments.value("language"), design.languages.join(", ")));
    for (const QString &assignment : arguments.values("set")) {
        if (!assignment.contains('='))
            throw UsageError{Tr::tr("--set takes NAME=VALUE")};
        if (const auto set = setVariable(moment, design, assignment); !set)
            return fail(set.error());
    }
    for (const auto &[name, value] : moment.numbers.asKeyValueRange()) {
        if (const Variable variable = design.variables[name]; !design.rangeOf(variable).contains(value))
            printMessage(Tr::tr("warning: %1 is outside the range of \"%2\"").arg(value).arg(name));
    }
    for (const auto &[name, text] : moment.texts.asKeyValueRange()) {
        if (const int length = design.variables[name].length; std::ssize(normaliseLiveText(text)) > length)
            printMessage(Tr::tr("warning: \"%1\" holds only %2 cells").arg(name, QString::number(length)));
    }
    if (arguments.has("event")) {
        const auto hardware = arguments.hardwareSettings(design.hardware).and_then(resolveHardware);
        if (!hardware)
            return fail(hardware.error());
        Play play(Compiler(design, *hardware), moment);
        for (const QString &event : arguments.values("event").join(',').split(',', Qt::SkipEmptyParts))
            play.send(Arguments::named<Event>("--event", event));
        moment = play.moment();
        moment.textMillis.clear();
        moment.selectionMillis.reset();
    }
    moment.millis = static_cast<uint32_t>(arguments.number("at", 0, UINT32_MAX).value_or(0));
    return moment;
}

ExitStatus reportOn(const Compiler &compiler, const Moment &moment)
{
    const ExitStatus whole = report(compiler.designProblems());
    return std::max(whole, report(compiler.screenProblems(moment.screen, moment.language)));
}

} // namespace dotcell

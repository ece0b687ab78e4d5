#include "app/cli/commands.h"

#include "app/cli/design_arguments.h"
#include "core/design/design_file.h"
#include "core/import/mockup.h"
#include "core/support/files.h"

namespace dotcell {

namespace {

Result<ExitStatus> importFile(const Arguments &arguments)
{
    arguments.required("module");
    const QString path = arguments.required("o");
    const auto settings = arguments.hardwareSettings();
    const auto hardware = settings.and_then(resolveHardware);
    const auto text = hardware ? readTextFile(arguments.operand()) : fail(hardware.error());
    if (!text)
        return fail(text.error());
    const auto design = importMockup(*text, *settings);
    if (!design)
        return fail(design.error().within(arguments.operand()));

    // The design is written even with errors, since the studio is where they are mended.
    report(Compiler(*design, *hardware).allProblems());
    return saveDesign(*design, path).map([] { return Done; });
}

} // namespace

std::vector<Command> importCommands()
{
    return {{"import", "MOCKUP", Tr::tr("Makes a design from a plain-text mock-up."),
             Options{{"o", Tr::tr("The design to write"), "DESIGN"}} + hardwareOptions(), importFile}};
}

} // namespace dotcell

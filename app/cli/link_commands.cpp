#include "app/cli/commands.h"

#include "app/cli/design_arguments.h"
#include "core/link/live_panel.h"

#include <QEventLoop>

namespace dotcell {

namespace {

Result<ExitStatus> push(const Arguments &arguments, const Compiler &compiler)
{
    const QString portName = arguments.required("port");
    const auto moment = momentOf(arguments, compiler.design());
    if (!moment)
        return fail(moment.error());
    if (reportOn(compiler, *moment) != Done)
        return Faulty;
    auto port = openSerialPort(portName);
    if (!port)
        return fail(port.error());

    QEventLoop loop;
    Result<ExitStatus> result = Done;
    LivePanel panel(std::move(*port), compiler.hardware());
    QObject::connect(&panel, &LivePanel::caughtUp, &loop, &QEventLoop::quit);
    QObject::connect(&panel, &LivePanel::failed, &loop, [&](const QString &cause) {
        result = fail(portName, cause);
        loop.quit();
    });
    panel.show(compiler.picture(*moment));
    loop.exec();
    return result;
}

} // namespace

std::vector<Command> linkCommands()
{
    return {{"push", "DESIGN", Tr::tr("Shows a screen on the panel behind a bridge."),
             Options{{"port", Tr::tr("The bridge's serial port"), "P"}} + momentOptions() + hardwareOptions(),
             onDesign(push)}};
}

} // namespace dotcell

#include "app/cli/commands.h"

#include "core/support/interface_language.h"

#include <QGuiApplication>

using namespace dotcell;

namespace {

std::unique_ptr<QCoreApplication> application;

int dispatch(const QStringList &words)
{
    QString overview = Tr::tr("Usage: dotcell COMMAND [OPTION]...\nDesigns, checks and exports screens for "
                              "character displays.\n\n");
    for (const auto &group : {importCommands(), designCommands(), scenarioCommands(), exportCommands(),
                              snippetCommands(), analysisCommands(), linkCommands(), panelCommands()}) {
        for (const Command &command : group) {
            if (command.name == words.value(0))
                return runCommand("dotcell " + command.name, command, words.mid(1));
            overview +=
                "  " + (command.name + ' ' + command.operand).leftJustified(16) + command.summary + '\n';
        }
    }
    overview += Tr::tr("\n`dotcell COMMAND --help` lists a command's options.\n");
    if (words.value(0) == "--help" || words.value(0) == "-h" || words.value(0) == "help")
        return writeResult(overview.toUtf8()).value_or(Faulty);
    if (words.value(0) == "--version")
        return runCommand("dotcell", {}, words);
    if (!words.isEmpty())
        printMessage(Tr::tr("dotcell: there is no command \"%1\"").arg(words.front()));
    std::fputs(overview.toUtf8().constData(), stderr);
    return WrongUsage;
}

} // namespace

void dotcell::loadFonts()
{
    static char name[] = "dotcell";
    static char *argv[] = {name, nullptr};
    static int argc = 1;
    application.reset();
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    QGuiApplication::setDesktopSettingsAware(false);
    application = std::make_unique<QGuiApplication>(argc, argv);
    useInterfaceLanguage();
}

int main(int argc, char *argv[])
{
    application = std::make_unique<QCoreApplication>(argc, argv);
    useInterfaceLanguage();
    const int status = dispatch(QCoreApplication::arguments().mid(1));
    application.reset();
    return status;
}

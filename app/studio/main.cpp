#include "app/studio/start/welcome_page.h"
#include "app/studio/widgets/theme.h"
#include "app/studio/window/language_menu.h"
#include "app/studio/window/main_window.h"
#include "core/support/interface_language.h"

#include <QApplication>
#include <QCommandLineParser>

using namespace dotcell;

int main(int argc, char *argv[])
{
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("dotcell");
    QApplication::setApplicationName("studio");
    QApplication::setApplicationDisplayName("Dotcell");
    QApplication::setApplicationVersion(DOTCELL_VERSION);
    QApplication::setDesktopFileName("dotcell");
    QApplication::setWindowIcon(QIcon(":/icons/dotcell.svg"));

    useInterfaceLanguage(savedInterfaceLanguage());

    QStringList names;
    for (const Example &example : examples())
        names << example.name;
    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("Designs screens for character displays."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"example", Tr::tr("Opens one of %1").arg(names.join(", ")), "NAME"});
    parser.addPositionalArgument("DESIGN", Tr::tr("The design to open, instead of the welcome page."),
                                 "[DESIGN]");
    parser.process(application);

    setTheme(savedTheme());
    MainWindow window;
    window.show();
    window.files().start(parser.isSet("example") ? Example{parser.value("example"), {}}.path()
                                                 : parser.positionalArguments().value(0));
    return window.isVisible() ? QApplication::exec() : 0;
}

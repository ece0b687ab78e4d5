#include "app/studio/window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>

using namespace dotcell;

int main(int argc, char *argv[])
{
    const QApplication application(argc, argv);
    QApplication::setApplicationDisplayName("Dotcell");
    QApplication::setApplicationVersion(DOTCELL_VERSION);

    QCommandLineParser parser;
    parser.setApplicationDescription(Tr::tr("Designs screens for character displays."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("DESIGN", Tr::tr("The design to open; an example unless told."), "[DESIGN]");
    parser.process(application);

    MainWindow window;
    window.show();
    window.files().open(parser.positionalArguments().value(0, ":/examples/thermostat.dotcell"));
    return QApplication::exec();
}

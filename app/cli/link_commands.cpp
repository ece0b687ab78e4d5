#include "app/cli/commands.h"

#include "app/cli/design_arguments.h"
#include "app/cli/live_push.h"
#include "core/link/flasher.h"
#include "core/link/ports.h"
#include "core/link/test_screens.h"
#include "core/panel/wiring_guide.h"

#include <QEventLoop>
#include <QFile>

#include <csignal>

#ifdef Q_OS_WIN
#include <io.h>
constexpr char terminalName[] = "CON";
#else
#include <unistd.h>
constexpr char terminalName[] = "/dev/tty";
#endif

namespace dotcell {

namespace {

/// True also where there is nobody to ask. Standard input may be a pipe, so the terminal itself is read.
bool isConfirmed()
{
    QFile terminal(terminalName);
    if (!isatty(fileno(stderr)) || !terminal.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        return true;
    printMessage(Tr::tr("Is it wired that way? Type y to go on; --yes saves the question."));
    return terminal.readLine(80).toLower().startsWith('y');
}

/// Comes before the port is opened. A script is only warned; a person is asked.
Result<> warnOfDangers(const Arguments &arguments, const Hardware &hardware)
{
    return wiringGuide(hardware).and_then([&](const WiringGuide &guide) -> Result<> {
        for (const QString &danger : guide.dangers)
            printMessage(Tr::tr("warning: %1").arg(danger));
        if (!guide.dangers.isEmpty() && !arguments.has("yes") && !isConfirmed())
            return fail({}, Tr::tr("no pin was driven"));
        return {};
    });
}

Result<ExitStatus> showOnce(const QString &port, const Hardware &hardware, const PanelPicture &picture,
                            bool verifies)
{
    QEventLoop loop;
    std::optional<Result<ExitStatus>> result;
    const auto end = [&](const Result<ExitStatus> &with) {
        result = result.value_or(with);
        loop.quit();
    };
    LivePanel panel(serialOpener(port), hardware);
    QObject::connect(&panel, &LivePanel::failed, &loop,
                     [&](const QString &cause) { end(fail(port, cause)); });
    QObject::connect(&panel, &LivePanel::verified, &loop, [&](bool isRight, const QString &text) {
        end(isRight ? writeResult((text + '\n').toUtf8()) : fail(port, text));
    });
    QObject::connect(&panel, &LivePanel::caughtUp, &loop, [&] {
        if (panel.status().answersWrongly)
            end(fail(port, panel.status().message));
        if (!result && !panel.status().message.isEmpty())
            printMessage(Tr::tr("warning: %1").arg(panel.status().message));
        end(Done);
    });
    if (verifies)
        panel.verify();
    panel.show(picture);
    if (!result)
        loop.exec();
    return result.value_or(Faulty);
}

Result<ExitStatus> push(const Arguments &arguments, const Compiler &compiler)
{
    const QString port = arguments.required("port");
    const bool stays = arguments.has("watch") || arguments.has("stdin") || arguments.has("play");
    if (stays && arguments.has("verify"))
        throw UsageError{Tr::tr("--verify does not go with --play, --watch or --stdin")};
    const auto moment = momentOf(arguments, compiler);
    if (!moment)
        return fail(moment.error());
    if (reportOn(compiler, *moment) != Done)
        return Faulty;
    return warnOfDangers(arguments, compiler.hardware()).and_then([&] {
        return stays
                   ? keepPushing(arguments, compiler)
                   : showOnce(port, compiler.hardware(), compiler.picture(*moment), arguments.has("verify"));
    });
}

Result<ExitStatus> selfTest(const Arguments &arguments)
{
    const QString port = arguments.required("port");
    const auto screen = arguments.has("show")
                            ? Arguments::named<TestScreen>("--show", arguments.value("show"))
                            : TestScreen::Rows;
    const auto hardware = arguments.requiredHardware();
    if (const auto warned = hardware ? warnOfDangers(arguments, *hardware) : fail(hardware.error()); !warned)
        return fail(warned.error());
    QString advice = testAdvice(*hardware, screen) + '\n';
    for (const auto &[font, entries] : screen == TestScreen::Font ? fontSamples(*hardware) : FontSamples()) {
        advice += nameOf(font).leftJustified(13);
        for (const FontEntry &entry : entries)
            advice += entry.characters.empty() ? QString("?") : QString::fromUcs4(entry.characters.data(), 1);
        advice += '\n';
    }
    if (!mayRead(*hardware))
        printMessage(Tr::tr("warning: this wiring cannot read, so only your eye can judge it"));
    return showOnce(port, *hardware, testPicture(*hardware, screen), mayRead(*hardware))
        .and_then([&](ExitStatus) { return writeResult(advice.toUtf8()); });
}

/// Each switch between its pin and ground.
QStringList controlsPicture(const WiringGuide &guide)
{
    QStringList lines;
    for (const SwitchPin &contact : guide.switches) {
        QString line =
            contact.target.rightJustified(4) + " ---o/ o--- GND  " + contact.name + ": " + contact.use;
        if (!contact.resistor.isEmpty())
            line += "; " + Tr::tr("%1 from %2 to %3").arg(contact.resistor, contact.target, guide.boardVolts);
        lines << line;
    }
    return lines.isEmpty() ? lines : QStringList{QString()} + lines + QStringList{QString()};
}

Result<ExitStatus> printWiring(const Arguments &arguments)
{
    const auto guide = arguments.hardwareOfDesignOrModule().and_then(wiringGuide);
    if (!guide)
        return fail(guide.error());
    QStringList lines = guide->dangers;
    for (const ModulePin &pin : guide->pins) {
        QString target = pin.target;
        if (guide->needsShifter && pin.goes == ModulePin::Goes::Board)
            target = Tr::tr("%1, through the level shifter").arg(target);
        if (pin.pull != ModulePin::Pull::None)
            target = (pin.pull == ModulePin::Pull::Up ? Tr::tr("%1; %2 to the panel's supply")
                                                      : Tr::tr("%1; %2 to GND"))
                         .arg(target, pin.resistor);
        lines << (pin.number > 0 ? QString::number(pin.number) : "").rightJustified(2) + "  " +
                     pin.name.leftJustified(9) + target;
    }
    lines << controlsPicture(*guide);
    if (!guide->jumpers.isEmpty())
        lines << Tr::tr("Jumpers: %1.").arg(guide->jumpers.join("; "));
    return writeResult(((lines + guide->cautions).join('\n') + '\n').toUtf8());
}

volatile sig_atomic_t endingSignal = 0;

/// Returns the cause of a failure. Once `endingSignal` is set it gives up, and avrdude ends with the flasher.
QString runFlasher(const Board &board, const QString &port)
{
    Flasher flasher(board, port);
    QEventLoop loop;
    QString failure = Tr::tr("the flashing was interrupted. If it had begun to write, flash the board again");
    QObject::connect(&flasher, &Flasher::progressed, &loop,
                     [last = QString()](int percent, const QString &step) mutable {
                         const QString line = QString("%1% %2").arg(percent / 10 * 10, 3).arg(step);
                         if (line != last)
                             printMessage(line);
                         last = line;
                     });
    QObject::connect(&flasher, &Flasher::finished, &loop, [&](const QString &cause) {
        failure = cause;
        loop.quit();
    });
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, &loop, [&loop] {
        if (endingSignal != 0)
            loop.quit();
    });
    watch.start(50);
    flasher.start();
    loop.exec();
    return failure;
}

Result<ExitStatus> flash(const Arguments &arguments)
{
    arguments.required("board");
    const Board &board = boardCatalogue().at(arguments.choice("board", boardNames()));
    for (const int number : {SIGTERM, SIGINT})
        std::signal(number, [](int received) { endingSignal = received; });
    const QString failure = runFlasher(board, arguments.required("port"));
    if (endingSignal != 0 && !failure.isEmpty()) {
        // A shell ends its script only if the signal itself has ended the command.
        printMessage(failure);
        std::signal(endingSignal, SIG_DFL);
        std::raise(endingSignal);
    }
    return failure.isEmpty() ? writeResult(Tr::tr("The bridge is on the board, and answers.\n").toUtf8())
                             : fail({}, failure);
}

Result<ExitStatus> printBoards(const Arguments & /*arguments*/)
{
    QString text;
    for (const Board &board : boardCatalogue())
        text += QStringList{board.name, board.title, nameOf(board.logic) + " V", board.usablePinNames()}.join(
                    '\t') +
                '\n';
    return writeResult(text.toUtf8());
}

Result<ExitStatus> printPorts(const Arguments & /*arguments*/)
{
    QString text;
    for (const Port &port : listPorts())
        text += visibleText(port.location) + '\t' + visibleText(port.title()) + '\n';
    if (text.isEmpty())
        printMessage(Tr::tr("There is no serial port. Plug the board in, with a cable that carries data."));
    return writeResult(text.toUtf8());
}

} // namespace

std::vector<Command> linkCommands()
{
    const QCommandLineOption port("port", Tr::tr("The board's serial port"), "P");
    const Options driving{port, {"yes", Tr::tr("Does not ask before driving a wiring that needs care")}};
    const Options pushing{
        {"play", Tr::tr("Stays, and runs the design on the board's knob and buttons")},
        {"watch", Tr::tr("Stays, and follows the design's file")},
        {"stdin",
         Tr::tr(
             "Stays, takes events and NAME=VALUE lines from standard input, and prints calls and changes")},
        {"verify", Tr::tr("Reads the panel's memory back")}};
    return {
        {"push", "DESIGN", Tr::tr("Shows a screen on the panel behind a bridge."),
         driving + pushing + momentOptions() + hardwareOptions(), onDesign(push)},
        {"ports", {}, Tr::tr("Lists the serial ports, with the board on each."), {}, printPorts},
        {"boards",
         {},
         Tr::tr("Lists the boards, with the logic level and the free pins of each."),
         {},
         printBoards},
        {"wiring",
         {},
         Tr::tr("Lists a module's pins and jumpers and the controls, and where each pin goes."),
         Options{{"design", Tr::tr("Takes the hardware settings from this design"), "DESIGN"}} +
             hardwareOptions(),
         printWiring},
        {"flash", {}, Tr::tr("Puts the bridge firmware on a board."), {boardOption(), port}, flash},
        {"selftest",
         {},
         Tr::tr("Shows a test screen, tests the data lines and reads the screen back."),
         driving +
             Options{{"show", Tr::tr("%1; rows unless told").arg(namesOf<TestScreen>().join(", ")), "S"}} +
             hardwareOptions(),
         selfTest}};
}

} // namespace dotcell

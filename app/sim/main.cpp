#include "app/cli/arguments.h"
#include "app/sim/avr_board.h"
#include "app/sim/blank_panel.h"
#include "app/sim/gestures.h"
#include "app/sim/pseudo_terminal.h"
#include "core/export/vcd_writer.h"
#include "core/preview/frame_text.h"
#include "core/support/console.h"
#include "core/support/files.h"
#include "core/support/interface_language.h"
#include "core/support/output_files.h"

#include <QElapsedTimer>
#include <QThread>

#include <csignal>

using namespace dotcell;

namespace {

volatile std::sig_atomic_t isStopping = 0;
volatile std::sig_atomic_t wantsReset = 0;
volatile std::sig_atomic_t wantsPowerCycle = 0;

/// Keeps the picture files current, and prints each finding once.
class Reporter
{
public:
    Reporter(const Arguments &arguments, Emulator &emulator) : mEmulator(emulator)
    {
        for (const FrameFormat format : {FrameFormat::Text, FrameFormat::Dots}) {
            if (arguments.has(nameOf(format)))
                mFiles.push_back({format, arguments.value(nameOf(format)), {}});
        }
        startAfresh();
    }

    /// For when the emulator has been replaced.
    void startAfresh()
    {
        mEmulator.controller().setListener([this](const Instruction &) { mIsStale = true; });
        mPrinted.clear();
        mIsStale = true;
    }

    /// Prints again those that have been repeated since.
    void printTotals() const
    {
        for (size_t index = 0; index < mPrinted.size(); ++index) {
            if (const Finding &finding = mEmulator.findings().all()[index]; finding.count != mPrinted[index])
                printMessage(Tr::tr("in all: %1").arg(finding.message()));
        }
    }

    Result<> update()
    {
        for (const auto &findings = mEmulator.findings().all(); mPrinted.size() < findings.size();) {
            printMessage(findings[mPrinted.size()].message());
            mPrinted.push_back(findings[mPrinted.size()].count);
        }
        if (!mIsStale)
            return {};
        mIsStale = false;
        for (File &file : mFiles) {
            const QString text = frameText(mEmulator.frame(), file.format);
            if (text == file.text)
                continue;
            file.text = text;
            if (auto written = writeFile(file.path, text.toUtf8()); !written)
                return written;
        }
        return {};
    }

private:
    struct File
    {
        FrameFormat format;
        QString path;
        QString text;
    };

    Emulator &mEmulator;
    std::vector<File> mFiles;
    std::vector<int64_t> mPrinted; ///< Each finding's count when it was printed.
    bool mIsStale = true;
};

/// Between ends that disagree on the speed, only noise arrives.
QByteArray asReceived(const QByteArray &bytes, const AvrBoard &board, const PseudoTerminal &terminal)
{
    const bool agrees =
        bytes.isEmpty() || std::abs(board.baudRate() - terminal.baudRate()) < board.baudRate() / 20;
    return agrees ? bytes : QByteArray(1, '\xF8');
}

/// The board never runs ahead of the wall clock. The files are brought up to date before a reply
/// goes out, so a host that has its reply finds them current.
Result<> serve(AvrBoard &board, const PseudoTerminal &terminal, Reporter &reporter, GestureFile &gestures,
               bool hasBootLoader, BlankWatch watch)
{
    constexpr Nanos slice = micros(2000);
    constexpr int resetMillis = 30; // As on a real board, the host has set its port up by then.
    QElapsedTimer wall;
    wall.start();
    Nanos reported = 0;
    while (!isStopping) {
        const bool wasOpened = terminal.wasOpened();
        if (wasOpened)
            QThread::msleep(resetMillis);
        if (wantsReset || wasOpened) {
            wantsReset = 0;
            board.reset();
        }
        if (wantsPowerCycle) {
            wantsPowerCycle = 0;
            board.panel().powerOn(board.now());
            reporter.startAfresh();
        }
        for (const Error &error : gestures.follow(board.contacts()))
            printMessage(error.message());
        const QByteArray request = terminal.read(wall.nsecsElapsed() - board.now() < slice ? 1 : 0);
        board.sendSerial(hasBootLoader ? asReceived(request, board, terminal) : request);
        Result<> done = board.runUntil(std::min<Nanos>(wall.nsecsElapsed(), board.now() + slice));
        if (const QString advice = watch.advice(false); !advice.isEmpty())
            printMessage(advice);
        const QByteArray reply = board.takeSerial();
        if (done && (!reply.isEmpty() || board.now() - reported > 10 * slice)) {
            done = reporter.update();
            reported = board.now();
        }
        if (!done)
            return done;
        terminal.write(hasBootLoader ? asReceived(reply, board, terminal) : reply);
    }
    if (const QString advice = watch.advice(true); !advice.isEmpty())
        printMessage(advice);
    return reporter.update();
}

Result<std::unique_ptr<AvrBoard>> boardOf(const Arguments &arguments, const Hardware &hardware)
{
    EmulatorOptions options = arguments.emulatorOptions();
    options.earlyWrites = EarlyWrites::DropIfBusy;
    if (const auto busy = arguments.number("busy", 0, 1'000'000'000))
        options.busyTime = micros(*busy);
    const auto bounce = arguments.number("bounce", 0, 1'000'000);

    const Board &model = *hardware.board;
    if (!model.hasUnoPins() && model.processor != "atmega2560")
        return fail({},
                    Tr::tr("only an ATmega328P or 2560 is simulated, which \"%1\" lacks. Give --board uno")
                        .arg(model.name));
    if (model.firmware.isEmpty() && !arguments.has("firmware") && !arguments.has("blank"))
        return fail(
            {},
            Tr::tr(
                "\"%1\" has no bundled bridge. Build the bridge's sketch for it, and give that as --firmware")
                .arg(model.name));
    const AvrKind kind = model.hasUnoPins() ? AvrKind::Uno : AvrKind::Mega;
    const QString firmware = arguments.has("blank")      ? QString()
                             : arguments.has("firmware") ? arguments.required("firmware")
                                                         : AvrBoard::bundledFirmware(kind);
    auto board = AvrBoard::create(firmware, hardware, options, kind, arguments.value("boot-loader"));
    if (board)
        (*board)->setClock(model.clockHz);
    if (board && bounce)
        (*board)->contacts().setBounce(micros(*bounce));
    return board;
}

Result<ExitStatus> simulate(const Arguments &arguments)
{
    const QString link = arguments.required("link");
    for (const char *output : {"dots", "text", "vcd"}) {
        if (const Result<> checked = checkHoldsNoDesign(arguments.value(output)); !checked)
            return fail(checked.error());
    }
    const auto hardware = arguments.hardwareOfDesignOrModule();
    if (!hardware)
        return fail(hardware.error());
    GestureFile gestures(*hardware);
    if (arguments.has("gestures")) {
        if (const Result<> opened = gestures.open(arguments.required("gestures")); !opened)
            return fail(opened.error());
    }
    const auto board = boardOf(arguments, *hardware);
    if (!board)
        return fail(board.error());
    WiredPanel &panel = (*board)->panel();
    for (const QString &fault : arguments.values("fault")) {
        const auto signal = Arguments::named<Signal>("SIGNAL", fault.section('=', 0, 0));
        if (!(panel.wiredSignals() & maskOf(signal)))
            throw UsageError{Tr::tr("--fault takes a line that leads to the board: %1")
                                 .arg(joinNames(signalsIn(panel.wiredSignals())))};
        panel.breakLine(signal, Arguments::named<LineFault>("--fault", fault.section('=', 1)));
    }

    QFile vcdFile(arguments.value("vcd"));
    const auto vcdError = [&vcdFile] {
        return fail(vcdFile.fileName(), Tr::tr("cannot be written: %1").arg(vcdFile.errorString()));
    };
    if (arguments.has("vcd")) {
        if (!vcdFile.open(QIODevice::WriteOnly))
            return vcdError();
        panel.setObserver([writer = VcdWriter(vcdFile, panel.wiredSignals(), panel.levels())](
                              Nanos time, SignalMask levels) mutable { writer.change(time, levels); });
    }
    for (const int signal : {SIGTERM, SIGINT, SIGHUP})
        std::signal(signal, [](int) { isStopping = 1; });
    std::signal(SIGUSR1, [](int) { wantsReset = 1; });
    std::signal(SIGUSR2, [](int) { wantsPowerCycle = 1; });

    Reporter reporter(arguments, panel.emulator());
    const Result<> served =
        reporter.update()
            .and_then([&] { return PseudoTerminal::open(link); })
            .and_then([&](const auto &terminal) {
                return serve(**board, *terminal, reporter, gestures, arguments.has("boot-loader"),
                             {**board, arguments.has("firmware")});
            });
    reporter.printTotals();
    if (vcdFile.isOpen() && (vcdFile.error() != QFile::NoError || !vcdFile.flush()))
        return vcdError();
    return served.map([] { return Done; });
}

} // namespace

int main(int argc, char *argv[])
{
    prepareConsole();
    const QCoreApplication application(argc, argv);
    useInterfaceLanguage();
    const Options options{
        {"link", Tr::tr("Becomes a link to the board's serial port"), "PATH"},
        {"design", Tr::tr("Takes the hardware settings from this design"), "DESIGN"},
        {"busy", Tr::tr("How long the panel stays busy after an ordinary instruction"), "US"},
        {"dots", Tr::tr("Keeps the panel's dots in this file"), "FILE"},
        {"text", Tr::tr("Keeps what the panel reads in this file"), "FILE"},
        {"vcd", Tr::tr("Records the pins"), "FILE"},
        {"firmware", Tr::tr("Runs this program instead of the bridge"), "ELF"},
        {"boot-loader", Tr::tr("Starts this at each reset, and minds the port's speed"), "HEX"},
        {"blank", Tr::tr("The board's program does nothing")},
        {"gestures", Tr::tr("Presses and turns as this file's lines say, also those added later"), "FILE"},
        {"bounce", Tr::tr("How long a contact chatters; 2000 unless told"), "US"},
        {"fault", Tr::tr("Breaks a line: low, high or open, as in DB5=open; repeatable"), "SIGNAL=F"},
        quirkOption()};
    const Command command{
        {},
        {},
        Tr::tr("Runs a board in simavr, wired to an emulated panel, until it is terminated.\nOpening its "
               "port resets the board, as does SIGUSR1. SIGUSR2 switches the panel off and on."),
        hardwareOptions() + options,
        simulate};
    return runCommand("dotcell-sim", command, QCoreApplication::arguments().mid(1));
}

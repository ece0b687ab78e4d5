#include "app/cli/arguments.h"

#include "core/design/design_file.h"
#include "core/panel/board.h"
#include "core/panel/control_settings.h"
#include "core/support/output_files.h"

#include <QFileInfo>

#include <cstdio>

namespace dotcell {

namespace {

QString helpText(const QString &program, const Command &command)
{
    QString text =
        Tr::tr("Usage: %1\n%2\n")
            .arg(QString("%1 %2 [OPTION]...").arg(program, command.operand).simplified(), command.summary);
    for (const QCommandLineOption &option : command.options) {
        const QString name = option.names().front();
        const QString form = (name.size() == 1 ? "-" : "--") + name + ' ' + option.valueName();
        text += "\n  " + form.leftJustified(22) + ' ' + option.description();
    }
    return text + '\n';
}

Result<ExitStatus> parseAndRun(const QString &program, const Command &command, const QStringList &words)
{
    QCommandLineParser parser;
    parser.addOptions(command.options +
                      Options{QCommandLineOption(QStringList{"h", "help"}), QCommandLineOption("version")});
    if (!parser.parse(QStringList{program} + words))
        throw UsageError{parser.errorText()};
    if (parser.isSet("help"))
        return writeResult(helpText(program, command).toUtf8());
    if (parser.isSet("version"))
        return writeResult("Dotcell " DOTCELL_VERSION "\n");
    const QStringList operands = parser.positionalArguments();
    const int expected = command.operand.isEmpty() ? 0 : 1;
    if (operands.size() > expected)
        throw UsageError{Tr::tr("\"%1\" was not expected").arg(operands[expected])};
    if (operands.size() < expected)
        throw UsageError{Tr::tr("%1 is missing").arg(command.operand)};
    if (const QFileInfo input(operands.value(0));
        parser.optionNames().contains("o") && input.isFile() && input == QFileInfo(parser.value("o")))
        return fail(input.filePath(), Tr::tr("the output would replace the input"));
    return command.run(Arguments(parser));
}

template <typename Settings>
Settings parsedOption(const QString &option, const QString &text, Result<Settings> (*parse)(const QString &))
{
    const Result<Settings> parsed = parse(text);
    if (!parsed)
        throw UsageError{parsed.error().within(QString("--%1 %2").arg(option, text)).message()};
    return *parsed;
}

/// The buttons that are given replace all of the design's.
void overrideControls(const Arguments &arguments, ControlSettings &controls)
{
    if (arguments.has("encoder")) {
        controls.encoder.reset();
        if (const QString text = arguments.value("encoder"); text != "none")
            controls.encoder = parsedOption("encoder", text, parseEncoder);
    }
    if (arguments.has("button"))
        controls.buttons.clear();
    for (const QString &text : arguments.values("button")) {
        if (text != "none")
            controls.buttons.push_back(parsedOption("button", text, parseButton));
    }
}

} // namespace

QString Arguments::required(const QString &option) const
{
    if (value(option).isEmpty())
        throw UsageError{Tr::tr("%1 is required").arg((option.size() == 1 ? "-" : "--") + option)};
    return value(option);
}

std::optional<qint64> Arguments::number(const QString &option, qint64 min, qint64 max) const
{
    if (!has(option))
        return std::nullopt;
    bool ok = false;
    const qint64 parsed =
        value(option).toLongLong(&ok, value(option).startsWith("0x", Qt::CaseInsensitive) ? 16 : 10);
    if (!ok || parsed < min || parsed > max)
        throw UsageError{Tr::tr("--%1 takes a whole number from %2 to %3").arg(option).arg(min).arg(max)};
    return parsed;
}

int Arguments::indexOf(const QString &what, const QString &name, const QStringList &names)
{
    for (int i = 0; i < names.size(); ++i) {
        if (names[i].compare(name, Qt::CaseInsensitive) == 0)
            return i;
    }
    throw UsageError{Tr::tr("%1 cannot be \"%2\"; it is one of %3").arg(what, name, names.join(", "))};
}

int Arguments::choice(const QString &option, const QStringList &names) const
{
    return has(option) ? indexOf("--" + option, value(option), names) : 0;
}

Result<HardwareSettings> Arguments::hardwareSettings(HardwareSettings settings) const
{
    if (has("module")) {
        const QString name = value("module");
        settings = {.board = settings.board, .controls = settings.controls};
        if (name.endsWith(".json", Qt::CaseInsensitive) || name.contains('/')) {
            const auto module = loadModule(name);
            if (!module)
                return fail(module.error());
            settings.ownModule = module->definition;
        } else {
            settings.module =
                findModule(name).map([](const Module &module) { return module.name; }).value_or(name);
        }
    }
    if (has("bus"))
        settings.bus = named<Bus>("--bus", value("bus"));
    if (has("supply"))
        settings.supply = named<Supply>("--supply", value("supply") == "5.0" ? "5" : value("supply"));
    if (const auto address = number("address", 0, 0x7F))
        settings.address = static_cast<int>(*address);
    if (has("pins"))
        settings.pins = values("pins").join(',');
    if (has("font")) {
        const auto rom = fromName<Font>("hd44780-" + value("font"));
        settings.font = rom ? *rom : named<Font>("--font", value("font"));
    }
    if (has("board"))
        settings.board = boardNames().at(choice("board", boardNames()));
    overrideControls(*this, settings.controls);
    return settings;
}

Result<Hardware> Arguments::requiredHardware() const
{
    required("module");
    return hardwareSettings().and_then(resolveHardware);
}

Result<Hardware> Arguments::hardwareOfDesignOrModule() const
{
    if (!has("design"))
        return requiredHardware();
    return loadDesign(value("design"))
        .and_then([&](const Design &design) { return hardwareSettings(design.hardware); })
        .and_then(resolveHardware);
}

EmulatorOptions Arguments::emulatorOptions() const
{
    EmulatorOptions options;
    for (const QString &name : values("quirk"))
        options.with(named<Quirk>("--quirk", name));
    return options;
}

QCommandLineOption boardOption()
{
    return {"board", boardNames().join(", "), "BOARD"};
}

Options hardwareOptions()
{
    return {{"module", Tr::tr("A name from `dotcell modules`, a full part number, or a module file"), "M"},
            {"bus", namesOf<Bus>().join(", "), "B"},
            {"font", Tr::tr("The table of every screen that names none; on an HD44780, its ROM"), "TABLE"},
            {"supply", Tr::tr("The panel's supply: 3.3 or 5"), "V"},
            {"address", Tr::tr("The I2C address, such as 0x3C"), "A"},
            {"pins", Tr::tr("Departures from the default wiring, such as rs=12,rw=none"), "MAP"},
            boardOption(),
            {"encoder", Tr::tr("A rotary encoder: A,B[,steps=2][,plain], auto, or none"), "PINS"},
            {"button", Tr::tr("[PIN=]EVENT[,long=EVENT][,repeat], or none; repeatable"), "B"}};
}

QCommandLineOption quirkOption()
{
    return {"quirk", Tr::tr("Takes the other reading where the datasheets conflict; repeatable"), "Q"};
}

int runCommand(const QString &program, const Command &command, const QStringList &words)
{
    try {
        const Result<ExitStatus> status = parseAndRun(program, command, words);
        if (!status)
            printMessage(program + ": " + status.error().message());
        return status.value_or(Faulty);
    } catch (const UsageError &error) {
        printMessage(program + ": " + error.cause);
        printMessage(Tr::tr("Try `%1 --help`.").arg(program));
        return WrongUsage;
    }
}

Result<ExitStatus> writeResult(const QByteArray &bytes, const QString &path)
{
    if (!path.isEmpty())
        return writeOutput(path, bytes).map([] { return Done; });
    const auto size = static_cast<size_t>(bytes.size());
    if (std::fwrite(bytes.constData(), 1, size, stdout) != size || std::fflush(stdout) != 0)
        return fail({}, Tr::tr("standard output cannot be written"));
    return Done;
}

void printMessage(const QString &message)
{
    std::fflush(stdout); // Both may go to one file.
    std::fprintf(stderr, "%s\n", visibleText(message).toUtf8().constData());
}

} // namespace dotcell

#include "tests/support/helpers.h"

#include "core/design/design_file.h"
#include "core/preview/frame_text.h"

#include <QBuffer>
#include <QDir>
#include <QProcess>

namespace dotcell {

namespace {

QString joinRows(QStringList rows)
{
    for (QString &row : rows) {
        while (row.endsWith(' '))
            row.chop(1);
    }
    return rows.join('|');
}

} // namespace

Hardware hardwareOf(const QString &module, std::optional<Bus> bus, const QString &pins)
{
    return must(resolveHardware({.module = module, .bus = bus, .pins = pins}));
}

std::vector<Hardware> everyHardware()
{
    std::vector<Hardware> all;
    for (const Module &module : moduleCatalogue()) {
        for (const Bus bus : module.buses)
            all.push_back(hardwareOf(module.name, bus));
    }
    all.push_back(hardwareOf("NHD-0216MW-IB3"));
    return all;
}

QString titleOf(const Hardware &hardware)
{
    return hardware.module.name + ' ' + nameOf(hardware.bus);
}

Stream steps(const QString &script, int waitMicros)
{
    Stream stream;
    const auto add = [&](Step::Kind kind, int value) {
        stream.insert(stream.end(), {{kind, value}, {Step::Kind::Wait, waitMicros}});
    };
    for (const QString &word : script.split(' ', Qt::SkipEmptyParts)) {
        const QString rest = word.mid(1);
        if (word[0] == '\'') {
            for (const QChar character : rest)
                add(Step::Kind::Data, character.unicode());
        } else if (word[0] == 'w') {
            stream.push_back({Step::Kind::Wait, rest.toInt()});
        } else if (word[0].isLower()) {
            add(word[0] == 'd'   ? Step::Kind::Data
                : word[0] == 'n' ? Step::Kind::Nibble
                                 : Step::Kind::Reset,
                rest.toInt(nullptr, 16));
        } else {
            add(Step::Kind::Command, word.toInt(nullptr, 16));
        }
    }
    return stream;
}

QString scriptOf(const Stream &stream)
{
    QStringList words;
    for (const Step &step : stream) {
        const QString forms[] = {hex(step.value), 'd' + hex(step.value), 'n' + hex(step.value, 1), {}, "r"};
        if (step.kind != Step::Kind::Wait)
            words << forms[static_cast<int>(step.kind)];
    }
    return words.join(' ');
}

Result<Stream> parseListing(const QString &listing)
{
    QByteArray bytes = listing.toUtf8();
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::ReadOnly);
    Stream stream;
    return readListing(buffer,
                       [&stream](const Step &step) {
                           stream.push_back(step);
                           return Result<>();
                       })
        .map([&stream] { return stream; });
}

Emulator played(const Hardware &hardware, const QString &script, const EmulatorOptions &options)
{
    Emulator emulator(hardware, options);
    must(emulator.play(steps("w500000 " + script)));
    return emulator;
}

QString codesOf(const Frame &frame)
{
    QStringList rows(frame.rows);
    for (int cell = 0; cell < frame.rows * frame.columns; ++cell)
        rows[cell / frame.columns] += QChar(frame.cells[cell].code);
    return joinRows(rows);
}

QString textOf(const Frame &frame)
{
    return joinRows(frameText(frame, FrameFormat::Text).chopped(1).split('\n'));
}

QString dotsOf(const Frame &frame)
{
    return frameText(frame, FrameFormat::Dots);
}

QByteArray numbered(const QByteArray &form, int count, const QByteArray &separator)
{
    QByteArrayList items;
    for (int index = 0; index < count; ++index)
        items << QByteArray(form).replace('@', QByteArray::number(index));
    return items.join(separator);
}

Design designOf(const QString &module, QString members)
{
    const QString rest =
        R"(, "hardware": {"module": ")" + module + "\"}, " + members.replace('\'', '"') + '}';
    // Members that format 1 does not know are those of format 2.
    const Result<Design> first = parseDesign(R"({"dotcell": 1)" + rest);
    return must(first ? first : parseDesign(R"({"dotcell": 2)" + rest));
}

Design screenOf(const QString &module, const QString &elements, const QString &otherMembers)
{
    return designOf(module, "'screens': [{'name': 'a', 'elements': [" + elements + "]}]" +
                                (otherMembers.isEmpty() ? "" : ", " + otherMembers));
}

Compiler compilerOf(const Design &design)
{
    return {design, must(resolveHardware(design.hardware))};
}

QString messagesOf(const Problems &problems)
{
    QStringList messages;
    for (const Problem &problem : problems) {
        if (!problem.isNote)
            messages << problem.message();
    }
    return messages.join('\n');
}

QString testFile(const QString &name)
{
    return QDir(DOTCELL_TESTS_DIR).filePath(name);
}

QStringList examplePaths()
{
    QStringList paths;
    for (const QFileInfo &file : QDir(":/examples").entryInfoList())
        paths << file.filePath();
    return paths;
}

QString programPath(const QString &name)
{
    return name.startsWith("dotcell") ? QCoreApplication::applicationDirPath() + "/../bin/" + name : name;
}

Outcome run(const QString &program, const QStringList &arguments)
{
    QProcess process;
    process.start(programPath(program), arguments);
    const bool hasEnded = process.waitForFinished(300'000) && process.exitStatus() == QProcess::NormalExit;
    return {hasEnded ? process.exitCode() : -1, process.readAllStandardOutput(),
            QString::fromUtf8(process.readAllStandardError())};
}

} // namespace dotcell

#pragma once

#include "core/emulator/options.h"
#include "core/panel/hardware.h"

#include <QCommandLineParser>

namespace dotcell {

enum ExitStatus { Done = 0, Faulty = 1, WrongUsage = 2 };

using Options = QList<QCommandLineOption>;

/// Thrown by Arguments, and caught by runCommand().
struct UsageError
{
    QString cause;
};

/// A parsed command line whose accessors check what they return.
class Arguments
{
public:
    explicit Arguments(const QCommandLineParser &parser) : mParser(parser) {}

    QString operand() const { return mParser.positionalArguments().front(); }
    bool has(const QString &option) const { return mParser.isSet(option); }
    QString value(const QString &option) const { return mParser.value(option); }
    QStringList values(const QString &option) const { return mParser.values(option); }
    QString required(const QString &option) const;
    std::optional<qint64> number(const QString &option, qint64 min, qint64 max) const;
    /// The position of the option's value in `names`; 0 if it is not given.
    int choice(const QString &option, const QStringList &names) const;

    /// In any letter case. `what` names the option in the error.
    static int indexOf(const QString &what, const QString &name, const QStringList &names);
    template <typename Enum>
    static Enum named(const QString &what, const QString &name)
    {
        return static_cast<Enum>(indexOf(what, name, namesOf<Enum>()));
    }

    /// `settings` as changed by hardwareOptions(). Another module starts from its own defaults.
    Result<HardwareSettings> hardwareSettings(HardwareSettings settings = {}) const;
    Result<Hardware> requiredHardware() const;
    /// That of the file after --design, as changed by hardwareOptions(); without one, requiredHardware().
    Result<Hardware> hardwareOfDesignOrModule() const;
    /// From quirkOption().
    EmulatorOptions emulatorOptions() const;

private:
    const QCommandLineParser &mParser;
};

Options hardwareOptions();
/// One of them.
QCommandLineOption boardOption();
QCommandLineOption quirkOption();

struct Command
{
    QString name;
    QString operand; ///< The name of its one operand, if it has one.
    QString summary;
    Options options;
    std::function<Result<ExitStatus>(const Arguments &)> run;
};

/// Parses the words that follow the command's name, runs it, and prints its help or its error.
int runCommand(const QString &program, const Command &command, const QStringList &words);

/// Writes a result to `path`, or to standard output if that is empty.
Result<ExitStatus> writeResult(const QByteArray &bytes, const QString &path = {});
/// A line on standard error. Control characters from users' files are made visible.
void printMessage(const QString &message);

} // namespace dotcell

#pragma once

#include "core/export/source_export.h"
#include "core/play/play.h"
#include "tests/support/helpers.h"
#include "tests/support/random_design.h"

#include <QTemporaryDir>

namespace dotcell {

/// The design of tests/designs with every element and every US2066 feature.
Design everyElement();
/// Until no screen has an error.
void dropFaultyElements(Design &design, const Hardware &hardware);
/// A random design with links, less the elements that would be errors.
Design soundDesign(RandomDesigns &random, const Hardware &hardware);

/// The cursor, the effects and the dots, for comparing two panels.
QString panelText(const Emulator &emulator);
/// All but the two advisories that a repaint cannot avoid, since it must not switch the display off.
QString findingsBesideRepaints(const Emulator &emulator);

/// What each list of the scripted firmware holds.
QString scriptedRow(int row);

/// One call of the exported API, as tests/export/firmware/scripted.c takes it.
struct Stimulus
{
    /// Begin, paint again, show, language, event, knob, wait, quiet wait, number or text, by the first
    /// letter.
    char kind;
    int number = 0; ///< For the last two, the position among the design's variables.
    int value = 0;  ///< Of a list, its count.
    QByteArray text;

    QByteArray bytes() const;
};

/// Starts the panel, then makes `count` random calls, with values beyond the ranges too.
std::vector<Stimulus> randomScript(RandomDesigns &random, const Design &design, int count);

/// Follows a script in Play, and draws it as the preview does.
class Expectation
{
public:
    explicit Expectation(const Compiler &compiler);

    /// `waitedMillis` passed while the firmware worked the action off.
    void follow(const Stimulus &action, int waitedMillis);
    /// Empty if the panel has the dots, cursor and effects of the preview.
    QString differenceFrom(const Emulator &emulator) const;
    /// The screen, the calls and changes since the last one, and the numbers, as scripted.c prints them.
    QString takeReport();

private:
    const Compiler &mCompiler;
    Play mPlay;
};

/// A design exported into a folder of its own.
class ExportFolder
{
public:
    ExportFolder(const Compiler &compiler, const ExportOptions &options);

    QString path(const QString &name = {}) const { return mFolder.filePath(name); }
    /// Runs a tool in the folder, and returns what it prints. A failure or a warning ends the test program.
    QString run(const QString &program, const QStringList &arguments) const;
    /// These two build scripted.c with the export, and return the program's path.
    QString buildForHost() const;
    QString buildForUno() const;

    struct Sizes
    {
        int code = 0;
        int tables = 0;
        int ram = 0;
    };
    /// Of an AVR object or program in the folder.
    Sizes sizesOf(const QString &name) const;

private:
    QTemporaryDir mFolder;
};

} // namespace dotcell

// The figures of docs/performance.md. It fails on nothing: speed is reported, not asserted.
#include "core/compiler/planner.h"
#include "core/design/design_file.h"
#include "core/preview/preview.h"
#include "core/support/files.h"

#include <QElapsedTimer>
#include <QProcess>
#include <QTemporaryDir>

#include <random>

using namespace dotcell;

namespace {

/// In two languages, with seven elements a screen, among them a bar, a choice and an animation.
Design largeDesign(int screenCount)
{
    std::mt19937 random(1);
    Design design{{.module = "NHD-0420DZW"}, {"en", "de"}};
    design.variables["value"] = {.min = -400, .max = 1250};
    design.variables["state"] = {.max = 2};
    const int glyphCount = screenCount / 2;
    for (int i = 0; i < glyphCount; ++i) {
        Artwork &artwork = design.glyphs[QString("glyph%1").arg(i)];
        artwork.frames.resize(i % 5 == 0 ? 3 : 1, {Glyph()});
        for (std::vector<Glyph> &frame : artwork.frames)
            std::generate(frame[0].rows.begin(), frame[0].rows.end(),
                          [&random] { return static_cast<uint8_t>(random() % 32); });
    }
    const auto glyph = [&] { return QString("glyph%1").arg(random() % glyphCount); };
    for (int i = 0; i < screenCount; ++i) {
        const QString number = QString::number(i);
        Screen &screen = design.screens.emplace_back(Screen{"screen" + number});
        screen.links[0] = QString("screen%1").arg((i + 1) % screenCount);
        const std::vector<Entry> states{{{{"en", "Off"}, {"de", "Aus"}}, 0},
                                        {{{"*", '{' + glyph() + '}'}}, 1},
                                        {{{"en", "Busy"}, {"de", "Läuft"}}, 2}};
        screen.elements = {
            {0, 0, Text{{{"en", "Channel " + number}, {"de", "Meßgröße " + number}}}},
            {0, 19, Picture{glyph()}},
            {1, 0, NumberField{"value", 5, 1, false, Padding::Spaces, {{"*", "°C"}}}},
            {1, 12, Choice{"state", autoWidth, Align::Left, states}},
            {2, 0, Bar{"value", Direction::Right, 20}},
            {3, 0, Text{{{"en", '{' + glyph() + "} Back"}, {"de", '{' + glyph() + "} Zurück"}}}},
            {3, 14, Text{{{"en", "Next"}, {"de", "Weiter"}}}}};
    }
    return design;
}

double millisSince(const QElapsedTimer &timer)
{
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

/// Runs in a process of its own, so that the peak memory is that of one check.
int check(const QString &path)
{
    QElapsedTimer timer;
    timer.start();
    const auto design = loadDesign(path);
    if (!design)
        return 1;
    const Problems problems = Compiler(*design, *resolveHardware(design->hardware)).allProblems();
    const double millis = millisSince(timer);
    const QString status = readTextFile("/proc/self/status").value_or(QString());
    std::printf("%f %f %zu\n", millis, status.section("VmHWM:", 1).section("kB", 0, 0).toDouble() / 1024,
                problems.size());
    return 0;
}

/// What the studio does for one keystroke: the font choice, the problems, the preview and the update.
std::vector<double> editTimes(Design design)
{
    Compiler compiler(design, *resolveHardware(design.hardware));
    const int screen = static_cast<int>(design.screens.size()) / 2;
    Plan plan = planStart(compiler.hardware(), compiler.picture({screen}));
    std::vector<double> times;
    for (int edit = 0; edit < 1000; ++edit) {
        QElapsedTimer timer;
        timer.start();
        design.screens[screen].elements[0].body = Text{{{"*", QString("Edit %1 ü").arg(edit)}}};
        compiler.refresh(screen);
        compiler.screenProblems(screen);
        const PanelPicture picture = compiler.picture({screen});
        previewOf(compiler.hardware(), picture);
        plan = planUpdate(compiler.hardware(), plan.state, picture);
        times.push_back(millisSince(timer));
    }
    std::sort(times.begin(), times.end());
    return times;
}

} // namespace

int main(int argc, char *argv[])
{
    const QCoreApplication application(argc, argv);
    if (argc == 2)
        return check(QCoreApplication::arguments()[1]);

    const QTemporaryDir folder;
    const QString path = folder.filePath("large.dotcell");
    std::puts(
        "screens  glyphs  load and check, ms  peak memory, MiB  problems  edit, ms: median  99th percentile");
    for (const int screens : {1000, 10'000}) {
        const Design design = largeDesign(screens);
        if (!saveDesign(design, path))
            return 1;
        std::vector<std::array<double, 3>> runs;
        for (int run = 0; run < 5; ++run) {
            QProcess child;
            child.start(QCoreApplication::applicationFilePath(), {path});
            child.waitForFinished(-1);
            const QByteArrayList figures = child.readAll().split(' ');
            runs.push_back(
                {figures.value(0).toDouble(), figures.value(1).toDouble(), figures.value(2).toDouble()});
        }
        std::sort(runs.begin(), runs.end());
        const auto &[millis, memory, problems] = runs[2];
        const std::vector<double> edits = editTimes(design);
        std::printf("%7d  %6d  %18.0f  %16.1f  %8.0f  %16.2f  %15.2f\n", screens, screens / 2, millis, memory,
                    problems, edits[500], edits[990]);
    }
    return 0;
}

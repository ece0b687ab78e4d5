// The compiler's figures in docs/performance.md. It fails on nothing: speed is reported, not asserted.
#include "core/compiler/planner.h"
#include "core/design/design_file.h"
#include "core/preview/preview.h"
#include "tests/bench/large_design.h"
#include "tests/bench/measuring.h"

#include <QTemporaryDir>

using namespace dotcell;

namespace {

/// Runs in a process of its own, so that the peak memory is that of one check.
int check(const QString &path)
{
    QElapsedTimer timer;
    timer.start();
    const auto design = loadDesign(path);
    if (!design)
        return 1;
    const Problems problems = Compiler(*design, *resolveHardware(design->hardware)).allProblems();
    printEffort(timer);
    return problems.empty() ? 0 : 1;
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
try {
    const QCoreApplication application(argc, argv);
    if (argc == 2)
        return check(QCoreApplication::arguments()[1]);

    const QTemporaryDir folder;
    const QString path = folder.filePath("large.dotcell");
    std::puts("screens  glyphs  load and check, ms  peak memory, MiB  edit, ms: median  99th percentile");
    for (const int screens : {1000, 10'000}) {
        const Design design = largeDesign(screens);
        if (!saveDesign(design, path))
            return 1;
        const Effort effort = effortOfNewProcess({path}, 5);
        const std::vector<double> edits = editTimes(design);
        std::printf("%7d  %6d  %18.0f  %16.1f  %16.2f  %15.2f\n", screens, screens / 2, effort.millis,
                    effort.peakMebibytes, edits[500], edits[990]);
    }
    return 0;
} catch (...) {
    return 1;
}

// The figures of the analyses, from the real window: the bus inspector on a million edges, and the other
// two on a large design.
#include "app/studio/analysis/analysis_window.h"
#include "app/studio/analysis/waveform.h"
#include "app/studio/widgets/theme.h"
#include "app/studio/window/main_window.h"
#include "core/export/vcd_writer.h"
#include "tests/bench/large_design.h"
#include "tests/bench/measuring.h"

#include <QApplication>
#include <QFile>
#include <QSettings>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>

#include <algorithm>
#include <cstdio>
#include <random>

using namespace dotcell;

namespace {

constexpr int captureEdges = 1'000'000;

/// Random text on an 8-bit bus, in bursts. Every seventh strobe is too short, and so is marked.
bool writeCapture(const QString &path, const Hardware &hardware)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        return false;
    VcdWriter writer(file, hardware.busSignals(), 0);
    std::mt19937 random(1);
    SignalMask levels = 0;
    Nanos time = micros(600'000);
    int edges = 0;
    const auto change = [&](Nanos after, SignalMask next) {
        edges += std::popcount(std::exchange(levels, next) ^ next);
        writer.change(time += after, levels);
    };
    for (SignalMask count = 0; edges < captureEdges; ++count) {
        constexpr SignalMask start[] = {0x38, 0x06, 0x0C};
        const SignalMask lines =
            count < 3 ? start[count] << dataShift
            : count % 81 == 0
                ? SignalMask{0x80} << dataShift
                : static_cast<SignalMask>('A' + random() % 58) << dataShift | maskOf(Signal::Rs);
        change(micros(count % 81 == 0 ? 200'000 : 610), lines);
        change(200, lines | maskOf(Signal::E));
        change(count % 7 == 6 ? 100 : 400, lines);
    }
    return true;
}

/// The time of each action, with the replot and the painting that it asks for.
void report(const char *name, int count, const std::function<void(int)> &act)
{
    std::vector<double> times;
    QElapsedTimer timer;
    for (int turn = 0; turn < count; ++turn) {
        timer.start();
        act(turn);
        for (int round = 0; round < 3; ++round)
            QCoreApplication::processEvents();
        times.push_back(millisSince(timer));
    }
    std::sort(times.begin(), times.end());
    std::printf("%-34s  %10.1f  %15.1f\n", name, times[count / 2], times[count * 99 / 100]);
}

/// Prints how long it takes, and the longest time for which the window takes no events meanwhile.
void reportWait(const char *name, const std::function<void()> &work)
{
    QElapsedTimer whole;
    QElapsedTimer sinceBeat;
    double longest = 0;
    const auto takeBeat = [&] {
        longest = std::max(longest, millisSince(sinceBeat));
        sinceBeat.start();
    };
    QTimer beat;
    QObject::connect(&beat, &QTimer::timeout, takeBeat);
    beat.start(1);
    whole.start();
    sinceBeat.start();
    work();
    QCoreApplication::processEvents();
    takeBeat();
    std::printf("%-34s  %10.0f  %17.1f\n", name, millisSince(whole), longest);
}

void measureInspector(AnalysisWindow &analysis)
{
    QWidget *surface = analysis.findChild<Waveform *>()->surface();
    const QList<QTableView *> tables = analysis.findChildren<QTableView *>();
    QTableView *listing = *std::find_if(tables.begin(), tables.end(), [](const QTableView *table) {
        return table->accessibleName() == "Listing";
    });
    const auto jumpTo = [listing](int share) {
        listing->setCurrentIndex(listing->model()->index(listing->model()->rowCount() / 1000 * share, 0));
    };
    std::puts("\na million edges                     median, ms  99th percentile");
    jumpTo(500);
    QTest::keyClick(surface, Qt::Key_0);
    report("zoom from all, 27 steps in and out", 270, [surface](int turn) {
        QTest::keyClick(surface, turn / 27 % 2 == 0 ? Qt::Key_Plus : Qt::Key_Minus);
    });
    QTest::keyClick(surface, Qt::Key_0);
    for (int times = 0; times < 3; ++times)
        QTest::keyClick(surface, Qt::Key_Plus);
    report("pan, with an eighth on show", 200, [surface](int turn) {
        QTest::keyClick(surface, turn / 10 % 2 == 0 ? Qt::Key_Left : Qt::Key_Right);
    });
    report("jump in the listing", 200, [&jumpTo](int turn) { jumpTo(turn * 617 % 1000); });
}

} // namespace

int main(int argc, char *argv[])
try {
    const QTemporaryDir folder;
    qputenv("XDG_DATA_HOME", folder.path().toUtf8());
    const QApplication application(argc, argv);
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder.path());
    setTheme(Theme::Dark);

    MainWindow window;
    window.workspace().document().reset(largeDesign(1000));
    QEventLoop checking;
    QObject::connect(&window.workspace().document(), &Document::checked, &checking, &QEventLoop::quit);
    checking.exec();
    const QString capture = folder.filePath("large.vcd");
    if (!writeCapture(capture, window.workspace().compiler().hardware()))
        return 1;

    AnalysisWindow analysis(window.workspace(), window.files(), nullptr);
    analysis.resize(1366, 768);
    analysis.showTab(AnalysisWindow::Tab::Bus);
    QTest::qWait(100);
    std::puts("\nanalysis                              wait, ms  longest stall, ms");
    reportWait("update cost of 1,000 screens", [&] { analysis.showTab(AnalysisWindow::Tab::Cost); });
    reportWait("burn-in of 1,000 screens", [&] { analysis.showTab(AnalysisWindow::Tab::Wear); });
    reportWait("capture of a million edges", [&] { analysis.openCapture(capture); });
    measureInspector(analysis);
    return 0;
} catch (...) {
    return 1;
}

// The studio's figures in docs/performance.md, from the real window with its virtual panel connected.
#include "app/studio/flow/map_view.h"
#include "app/studio/widgets/theme.h"
#include "app/studio/window/main_window.h"
#include "core/design/design_file.h"
#include "tests/bench/large_design.h"
#include "tests/bench/measuring.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>

using namespace dotcell;

namespace {

/// Runs the event loop until the canvas has been painted, along with all else that asked for it.
void finishPainting(QWidget *canvas)
{
    struct Watch : QObject
    {
        bool isPainted = false;

        bool eventFilter(QObject * /*watched*/, QEvent *event) override
        {
            isPainted = isPainted || event->type() == QEvent::Paint;
            return false;
        }
    } watch;
    canvas->installEventFilter(&watch);
    while (!watch.isPainted)
        QCoreApplication::processEvents();
}

/// The longest time for which the window takes no events, while it checks the whole design.
double longestStall(Document &document)
{
    QEventLoop loop;
    QElapsedTimer sinceBeat;
    double longest = 0;
    QTimer beat;
    QObject::connect(&beat, &QTimer::timeout, [&] {
        longest = std::max(longest, millisSince(sinceBeat));
        sinceBeat.start();
    });
    QObject::connect(&document, &Document::checked, &loop, &QEventLoop::quit);
    beat.start(1);
    sinceBeat.start();
    loop.exec();
    return longest;
}

/// Sorted.
std::vector<double> keyTimes(MainWindow &window, Canvas *canvas)
{
    std::vector<double> keys;
    QElapsedTimer timer;
    for (int key = 0; key < 1000; ++key) {
        window.workspace().selection().moveCaret({key % 7, 0});
        QTest::qWait(1);
        timer.start();
        QTest::keyClick(canvas, static_cast<char>('a' + key % 26));
        finishPainting(canvas);
        keys.push_back(millisSince(timer));
    }
    std::sort(keys.begin(), keys.end());
    return keys;
}

void measure(const QString &path, int screens)
{
    MainWindow window;
    window.resize(1366, 768);
    window.show();
    auto *canvas = window.findChild<Canvas *>();
    QTest::qWait(100);
    QElapsedTimer timer;
    timer.start();
    window.files().open(path);
    finishPainting(canvas);
    const double open = millisSince(timer);
    const double stall = longestStall(window.workspace().document());
    window.workspace().stage().showScreen(screens / 2);
    const std::vector<double> keys = keyTimes(window, canvas);
    std::printf("%7d  %8.0f  %24.1f  %26.1f  %15.1f\n", screens, open, stall, keys[500], keys[990]);
}

/// The large design as a product: menus of ten rows, three deep, and from each screen a link to some other.
Design largeFlow(int screens)
{
    constexpr int rows = 10;
    Design design = largeDesign(screens);
    for (int index = 0; index < screens; ++index) {
        Screen &screen = design.screens[index];
        screen.on = {{"timeout", goTo(design.screens[index * 7 % screens].name)}};
        Menu menu{.width = 20};
        for (int row = index * rows + 1; row <= (index + 1) * rows && row < screens; ++row) {
            const QString &name = design.screens[row].name;
            menu.items.push_back(
                {.label = {{allLanguages, name}}, .action = {{.move = Move::Open, .screen = name}}});
        }
        if (!menu.items.empty())
            screen.elements = {screen.elements.front(), {2, 0, menu}};
    }
    return design;
}

void printTimes(const char *title, const std::vector<double> &times)
{
    std::printf("%-36s  %10.1f  %15.1f\n", title, times[times.size() / 2], times[times.size() * 99 / 100]);
    std::fflush(stdout);
}

/// From each step until the map is painted, with whatever else it does meanwhile.
std::vector<double> stepTimes(MapView *view, const std::function<void(int)> &step)
{
    std::vector<double> times;
    for (int index = 0; index < 200; ++index) {
        QTest::qWait(1);
        QElapsedTimer timer;
        timer.start();
        step(index);
        view->update();
        finishPainting(view);
        times.push_back(millisSince(timer));
    }
    std::sort(times.begin(), times.end());
    return times;
}

void measureFlowMap(const QString &path)
{
    MainWindow window;
    window.resize(1366, 768);
    window.show();
    window.files().open(path);
    longestStall(window.workspace().document());
    window.workspace().stage().showScreen(500);
    auto *view = window.findChild<MapView *>();
    QElapsedTimer timer;
    timer.start();
    for (QAction *action : window.findChildren<QAction *>()) {
        if (action->shortcut() == QKeySequence("F4"))
            action->trigger();
    }
    finishPainting(view);
    std::printf("\nThe flow map of 1000 screens opens in %.0f ms\n", millisSince(timer));
    std::printf("%-36s  median, ms  99th percentile\n", "");
    printTimes("key to repaint, beside the map", keyTimes(window, window.findChild<Canvas *>()));
    printTimes("laying out and painting again", stepTimes(view, [view](int) {
                   view->model().invalidate();
                   view->model().refresh();
               }));

    const QPoint start = view->camera().transform().map(view->map().cards[500].box.center()).toPoint();
    QTest::mousePress(view, Qt::LeftButton, {}, start);
    printTimes("a step of dragging a screen",
               stepTimes(view, [&](int step) { QTest::mouseMove(view, start - QPoint(20 + step, 0)); }));
    QTest::keyClick(view, Qt::Key_Escape);
    QTest::mouseRelease(view, Qt::LeftButton);
    const Camera::View whole = view->camera().fitting(view->map().bounds());
    for (const double zoom : {0.7, 0.3, whole.zoom}) {
        view->camera().jumpTo({whole.centre, zoom});
        printTimes(qPrintable(QString("a step of panning at %1 %").arg(qRound(zoom * 100))),
                   stepTimes(view, [view](int step) {
                       view->camera().panBy({step < 100 ? 6.0 : -6.0, 2});
                   }));
    }
    printTimes("a step of zooming",
               stepTimes(view, [view](int) { view->camera().zoomBy(1.015, view->rect().center()); }));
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

    const QString path = folder.filePath("large.dotcell");
    if (!saveDesign(largeFlow(1000), path))
        return 1;
    measureFlowMap(path);

    std::puts("\nscreens  open, ms  longest stall after, ms  key to repaint, ms: median  99th percentile");
    for (const int screens : {1000, 10'000}) {
        if (!saveDesign(largeDesign(screens), path))
            return 1;
        measure(path, screens);
    }
    return 0;
} catch (...) {
    return 1;
}

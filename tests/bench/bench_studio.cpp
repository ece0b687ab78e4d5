// The studio's figures in docs/performance.md, from the real window with its virtual panel connected.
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
    std::vector<double> keys;
    for (int key = 0; key < 1000; ++key) {
        window.workspace().selection().moveCaret({key % 7, 0});
        QTest::qWait(1);
        timer.start();
        QTest::keyClick(canvas, static_cast<char>('a' + key % 26));
        finishPainting(canvas);
        keys.push_back(millisSince(timer));
    }
    std::sort(keys.begin(), keys.end());
    std::printf("%7d  %8.0f  %24.1f  %26.1f  %15.1f\n", screens, open, stall, keys[500], keys[990]);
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

    std::puts("\nscreens  open, ms  longest stall after, ms  key to repaint, ms: median  99th percentile");
    const QString path = folder.filePath("large.dotcell");
    for (const int screens : {1000, 10'000}) {
        if (!saveDesign(largeDesign(screens), path))
            return 1;
        measure(path, screens);
    }
    return 0;
} catch (...) {
    return 1;
}

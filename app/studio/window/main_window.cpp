#include "app/studio/window/main_window.h"

#include "app/studio/document/play_session.h"
#include "app/studio/import/importing.h"
#include "app/studio/problems/problem_list.h"
#include "app/studio/start/welcome_page.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/plain_scroller.h"
#include "app/studio/widgets/theme.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QSettings>
#include <QStatusBar>
#include <QTimer>
#include <QToolBar>

namespace dotcell {

MainWindow::MainWindow() : mFiles(*this, *mBanner, mWorkspace), mEditor(new Editor(mWorkspace))
{
    mPages->addWidget(plainScroller(new WelcomePage(mFiles)));
    mPages->addWidget(mEditor);
    setCentralWidget(new QWidget);
    QVBoxLayout *column = columnIn(centralWidget());
    column->setContentsMargins({});
    column->addWidget(mBanner);
    column->addWidget(mPages, 1);
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    addMenus();
    addStatusBar();

    connect(&mFiles, &DesignFiles::titleChanged, this,
            [this] { setWindowTitle(mFiles.title().replace("[*]", "[*][*]") + "[*]"); });
    connect(&mFiles, &DesignFiles::opened, this, [this] {
        mHome->setEnabled(true);
        showEditor(true);
        statusBar()->showMessage(Tr::tr("Click a cell and type, or drag an element onto the panel."));
    });
    connect(&mWorkspace.document().undoStack(), &QUndoStack::cleanChanged, centralWidget(),
            [this](bool isClean) { setWindowModified(!isClean); });
    setWindowTitle("[*]");

    const QSettings settings;
    resize(1340, 696);
    restoreGeometry(settings.value("geometry").toByteArray());
    mEditor->restoreLayout(settings.value("layout").toByteArray());
    mWorkspace.stage().showLanguage(0);
    mHome->setEnabled(false);
    showEditor(false);
}

// The views refer to the workspace, so they must go before it does.
MainWindow::~MainWindow()
{
    delete mTools;
    delete menuBar();
    delete statusBar();
    delete centralWidget();
}

void MainWindow::showEditor(bool isShown)
{
    mPages->setCurrentIndex(isShown ? 1 : 0);
    mHome->setChecked(!isShown);
    mTools->setVisible(mHome->isEnabled());
    statusBar()->setVisible(isShown);
    for (QAction *action : mNeedEditor)
        action->setEnabled(isShown);
    if (isShown)
        mEditor->canvas().setFocus();
    else
        mWorkspace.play().setPlaying(false);
}

void MainWindow::addStatusBar()
{
    QLabel *place = plainLabel();
    place->setWordWrap(false);
    QToolButton *problems =
        makeButton("ok", Tr::tr("Show the problems"), [this] { mEditor->showProblems(); });
    problems->setAutoRaise(true);
    statusBar()->addPermanentWidget(place);
    statusBar()->addPermanentWidget(problems);
    const auto showPlace = [this, place] {
        const QPoint caret = mWorkspace.selection().caret();
        place->setText((mWorkspace.selection().inserts()
                            ? Tr::tr("Inserting at row %1, column %2   Table: %3")
                            : Tr::tr("Row %1, column %2   Table: %3"))
                           .arg(caret.y() + 1)
                           .arg(std::min(caret.x() + 1, mWorkspace.module().columns))
                           .arg(FontTable::of(mWorkspace.stage().picture().settings.font).title()));
    };
    connect(&mWorkspace.selection(), &Selection::changed, place, showPlace);
    connect(&mWorkspace.document(), &Document::checked, problems,
            [problems, showPlace](const Problems &found) {
                const ProblemSummary summary = summaryOf(found);
                problems->setIcon(summary.icon);
                problems->setText(summary.status);
                showPlace();
            });
    const auto showHint = [this](const QString &text) { statusBar()->showMessage(text, 10'000); };
    connect(&mWorkspace.hints(), &Hints::said, place, showHint);
    connect(&mFiles, &DesignFiles::hint, place, showHint);
}

bool MainWindow::event(QEvent *event)
{
    if (event->type() == QEvent::ThemeChange)
        followSystemTheme();
    return QMainWindow::event(event);
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    event->setAccepted(mFiles.mayClose());
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    mEditor->flowAction()->setChecked(false); // Brings back the docks that it has hidden.
    if (mHome->isEnabled())                   // An editor that was never shown has no sizes yet.
        settings.setValue("layout", mEditor->savedLayout());
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    event->setDropAction(Qt::CopyAction);
    const QMimeData &data = *event->mimeData();
    event->setAccepted(!filesIn(data).isEmpty() ||
                       (!event->source() && (data.hasImage() || (data.hasText() && !data.hasUrls()))));
}

// Opening may ask questions, which must not keep the program that the file came from waiting.
void MainWindow::dropEvent(QDropEvent *event)
{
    event->setDropAction(Qt::CopyAction);
    event->accept();
    const QStringList paths = filesIn(*event->mimeData());
    const auto source = paths.isEmpty() ? sourceIn(*event->mimeData(), true) : std::nullopt;
    QTimer::singleShot(0, this, [this, paths, source] {
        for (const QString &path : paths)
            mFiles.open(path);
        if (source)
            mFiles.importSource(*source);
    });
}

} // namespace dotcell

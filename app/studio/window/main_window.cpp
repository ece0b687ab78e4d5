#include "app/studio/window/main_window.h"

#include "app/studio/canvas/element_edits.h"
#include "app/studio/fonts/font_browser.h"
#include "app/studio/glyphs/glyph_editor.h"
#include "app/studio/inspector/inspectors.h"
#include "app/studio/panel/panel_view.h"
#include "app/studio/window/hardware_dialog.h"

#include <QCloseEvent>
#include <QDir>
#include <QDockWidget>
#include <QMenuBar>
#include <QSplitter>
#include <QStatusBar>
#include <QToolBar>

namespace dotcell {

MainWindow::MainWindow() : mFiles(*this, mWorkspace.document()), mCanvas(new Canvas(mWorkspace))
{
    auto *middle = new QSplitter(Qt::Vertical);
    middle->addWidget(mCanvas);
    middle->addWidget(makeEditors());
    middle->setSizes({300, 300});
    setCentralWidget(middle);
    addDock(Qt::LeftDockWidgetArea, Tr::tr("Screens"), makeScreenList());
    addDock(Qt::RightDockWidgetArea, Tr::tr("Inspector"), makeInspector(mWorkspace));
    addDock(Qt::RightDockWidgetArea, Tr::tr("Live panel"), new PanelView(mWorkspace));

    QToolBar *bar = addToolBar(Tr::tr("Tools"));
    bar->setMovable(false);
    addFileMenu(bar);
    addEditMenu(bar);
    addDesignMenu(bar);
    addPlayMenu(bar);

    auto *budget = new QLabel;
    budget->setTextFormat(Qt::PlainText);
    statusBar()->addPermanentWidget(budget);
    const auto showBudget = [this, budget] {
        const int needed =
            mWorkspace.compiler().slotsNeeded(mWorkspace.moment().screen, mWorkspace.moment().language);
        budget->setText(Tr::tr("%1, table %2, %3 of 8 glyph slots")
                            .arg(mWorkspace.module().name, nameOf(mWorkspace.picture().settings.font),
                                 QString::number(needed)));
    };
    connect(&mWorkspace, &Workspace::subjectChanged, budget, showBudget);
    connect(&mWorkspace.document(), &Document::checked, budget, showBudget);
    connect(&mWorkspace, &Workspace::hint, statusBar(),
            [this](const QString &text) { statusBar()->showMessage(text, 6000); });
    connect(&mWorkspace.document().undoStack(), &QUndoStack::cleanChanged, budget,
            [this](bool isClean) { setWindowModified(!isClean); });
    statusBar()->showMessage(Tr::tr("Click a cell and type. Drag an element to move it."));
    setWindowTitle(Tr::tr("Untitled") + "[*]");
    resize(1340, 720);
    resizeDocks(findChildren<QDockWidget *>().mid(1), {420, 200}, Qt::Vertical);
    mWorkspace.showLanguage(0);
    mCanvas->setFocus();
}

// The views refer to the workspace, so they must go before it does.
MainWindow::~MainWindow()
{
    qDeleteAll(findChildren<QDockWidget *>());
    delete centralWidget();
    delete statusBar();
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    event->setAccepted(mFiles.mayDiscard());
}

void MainWindow::addDock(Qt::DockWidgetArea area, const QString &title, QWidget *widget)
{
    auto *dock = new QDockWidget(title, this);
    dock->setFeatures(QDockWidget::DockWidgetMovable);
    dock->setWidget(widget);
    addDockWidget(area, dock);
}

QWidget *MainWindow::makeScreenList()
{
    Document *document = &mWorkspace.document();
    auto *list = new NameList(*document, NameKind::Screen, Tr::tr("Screens"));
    connect(list, &NameList::chosen, list, [this, list] { mWorkspace.showScreen(list->currentRow()); });
    connect(&mWorkspace, &Workspace::subjectChanged, list,
            [this, list] { list->choose(mWorkspace.moment().screen); });
    connect(list, &NameList::addWanted, list, [this, document] {
        document->insertScreen(mWorkspace.moment().screen + 1,
                               {document->freeName(NameKind::Screen, "screen")});
        mWorkspace.moveCaret({});
        mCanvas->setFocus();
    });
    connect(list, &NameList::deleteWanted, list,
            [this, document] { document->removeScreen(mWorkspace.moment().screen); });
    return list;
}

QWidget *MainWindow::makeEditors()
{
    auto *tabs = new QTabWidget;
    auto *glyphs = new GlyphEditor(mWorkspace);
    auto *fonts = new FontBrowser;
    connect(glyphs, &GlyphEditor::insertWanted, mCanvas, [this](const QString &name) {
        if (mWorkspace.design().glyphs.value(name).frames.front().size() > 1 ||
            !typeMarkup(mWorkspace, '{' + name + '}'))
            addElement(mWorkspace, ElementKind::Picture, name);
    });
    connect(fonts, &FontBrowser::insertWanted, mCanvas,
            [this](const QString &markup) { mCanvas->type(markup); });
    tabs->addTab(glyphs, Tr::tr("Glyphs"));
    tabs->addTab(fonts, Tr::tr("Font tables"));
    tabs->addTab(makeVariableEditor(mWorkspace), Tr::tr("Variables"));
    tabs->addTab(makeProblemList(tabs), Tr::tr("Problems"));
    return tabs;
}

QWidget *MainWindow::makeProblemList(QTabWidget *tabs)
{
    static constexpr size_t mostShown = 500;
    auto *list = named(new QListWidget, Tr::tr("Problems"));
    list->setWordWrap(true);
    const auto shown = std::make_shared<Problems>();
    connect(&mWorkspace.document(), &Document::checked, list,
            [this, list, tabs, shown](const Problems &problems) {
                shown->assign(problems.begin(), problems.begin() + static_cast<ptrdiff_t>(
                                                                       std::min(problems.size(), mostShown)));
                list->clear();
                for (const Problem &problem : *shown)
                    new QListWidgetItem(style()->standardIcon(problem.isError ? QStyle::SP_MessageBoxCritical
                                                                              : QStyle::SP_MessageBoxWarning),
                                        problem.message(), list);
                tabs->setTabText(tabs->indexOf(list), Tr::tr("Problems (%1)").arg(problems.size()));
                tabs->setTabIcon(tabs->indexOf(list),
                                 hasError(problems) ? style()->standardIcon(QStyle::SP_MessageBoxCritical)
                                                    : QIcon());
            });
    connect(list, &QListWidget::itemActivated, list, [this, list, shown](QListWidgetItem *item) {
        const Problem &problem = shown->at(list->row(item));
        mWorkspace.showScreen(problem.screen);
        if (!problem.language.isEmpty())
            mWorkspace.showLanguage(
                static_cast<int>(mWorkspace.design().languages.indexOf(problem.language)));
        mWorkspace.moveCaret({problem.column, problem.row}, problem.element);
    });
    return list;
}

void MainWindow::addFileMenu(QToolBar *bar)
{
    QMenu *menu = menuBar()->addMenu(Tr::tr("&File"));
    bar->addAction(menu->addAction(Tr::tr("&New…"), QKeySequence::New, this, [this] { mFiles.create(); }));
    bar->addAction(
        menu->addAction(Tr::tr("&Open…"), QKeySequence::Open, this, [this] { mFiles.chooseAndOpen(); }));
    QMenu *examples = menu->addMenu(Tr::tr("Open E&xample"));
    for (const QFileInfo &example : QDir(":/examples").entryInfoList())
        examples->addAction(example.baseName(), this,
                            [this, path = example.filePath()] { mFiles.open(path); });
    menu->addAction(Tr::tr("&Import Mock-up…"), this, [this] { mFiles.importMockup(); });
    menu->addSeparator();
    bar->addAction(menu->addAction(Tr::tr("&Save"), QKeySequence::Save, this, [this] { mFiles.save(); }));
    menu->addAction(Tr::tr("Save &As…"), QKeySequence::SaveAs, this, [this] { mFiles.saveAs(); });
    bar->addAction(menu->addAction(Tr::tr("&Export C…"), QKeySequence("Ctrl+E"), this, [this] {
        if (const QString folder = mFiles.exportArrays(); !folder.isEmpty())
            statusBar()->showMessage(Tr::tr("Exported ui.h and ui.c to %1").arg(folder));
    }));
    menu->addSeparator();
    menu->addAction(Tr::tr("&Quit"), QKeySequence::Quit, this, &QWidget::close);
}

void MainWindow::addEditMenu(QToolBar *bar)
{
    QMenu *menu = menuBar()->addMenu(Tr::tr("&Edit"));
    QAction *undo = mWorkspace.document().undoStack().createUndoAction(this);
    QAction *redo = mWorkspace.document().undoStack().createRedoAction(this);
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts(QKeySequence::Redo);
    undo->setIconText(Tr::tr("Undo"));
    redo->setIconText(Tr::tr("Redo"));
    menu->addActions({undo, redo});
    menu->addSeparator();
    QMenu *elements = menu->addMenu(Tr::tr("&Add Element"));
    const QStringList titles{Tr::tr("Text"), Tr::tr("Number"),     Tr::tr("Text Field"), Tr::tr("Choice"),
                             Tr::tr("Bar"),  Tr::tr("Big Number"), Tr::tr("Picture"),    Tr::tr("Marquee"),
                             Tr::tr("Menu"), Tr::tr("Raw Code")};
    for (int kind = 0; kind < titles.size(); ++kind)
        elements->addAction(titles[kind], this,
                            [this, kind] { addElement(mWorkspace, static_cast<ElementKind>(kind)); });
    QAction *remove = menu->addAction(Tr::tr("&Delete Element"), QKeySequence("Ctrl+Del"), this,
                                      [this] { deleteSelected(mWorkspace); });
    bar->addSeparator();
    bar->addActions({undo, redo, elements->menuAction(), remove});
    static_cast<QToolButton *>(bar->widgetForAction(elements->menuAction()))
        ->setPopupMode(QToolButton::InstantPopup);
}

void MainWindow::addLanguage()
{
    const auto code = askText(this, Tr::tr("Language code, such as de:"));
    if (!code || mWorkspace.design().languages.contains(*code))
        return;
    if (const auto checked = checkName(NameKind::Language, *code); !checked) {
        showError(this, Tr::tr("The language was not added."), checked.error());
        return;
    }
    Design design = mWorkspace.design();
    design.languages << *code;
    mWorkspace.document().editDesign(design, {Tr::tr("Add Language")});
    mWorkspace.showLanguage(static_cast<int>(design.languages.size()) - 1);
}

void MainWindow::addDesignMenu(QToolBar *bar)
{
    QMenu *menu = menuBar()->addMenu(Tr::tr("&Design"));
    bar->addSeparator();
    bar->addAction(menu->addAction(Tr::tr("&Hardware…"), this, [this] {
        Design design = mWorkspace.design();
        design.hardware = askHardware(this, design.hardware).value_or(design.hardware);
        mWorkspace.document().editDesign(design, {Tr::tr("Change Hardware")});
    }));
    menu->addAction(Tr::tr("&Add Language…"), this, &MainWindow::addLanguage);
    menu->addAction(Tr::tr("&Rename Language…"), this, [this] {
        const QString from = mWorkspace.language();
        const QString to = askText(this, Tr::tr("Language code, such as de:"), from).value_or(from);
        if (const auto renamed = mWorkspace.document().rename(NameKind::Language, from, to); !renamed)
            showError(this, Tr::tr("The name was not changed."), renamed.error());
    });
    menu->addAction(Tr::tr("Re&move Language"), this, [this] {
        Design design = mWorkspace.design();
        if (design.languages.size() > 1)
            design.languages.removeAt(mWorkspace.moment().language);
        mWorkspace.document().editDesign(design, {Tr::tr("Remove Language")});
    });

    auto *languages = named(new QComboBox, Tr::tr("Language"));
    languages->setToolTip(Tr::tr("The language that is shown and edited"));
    bar->addWidget(languages);
    connect(languages, &QComboBox::activated, this,
            [this](int language) { mWorkspace.showLanguage(language); });
    connect(&mWorkspace, &Workspace::subjectChanged, languages, [this, languages] {
        languages->clear();
        languages->addItems(mWorkspace.design().languages);
        languages->setCurrentIndex(mWorkspace.moment().language);
    });
}

void MainWindow::addPlayMenu(QToolBar *bar)
{
    QMenu *menu = menuBar()->addMenu(Tr::tr("&Try"));
    menu->addAction(Tr::tr("&Play"), QKeySequence("F5"), this,
                    [this](bool plays) {
                        mWorkspace.setPlaying(plays);
                        mCanvas->setFocus();
                        statusBar()->showMessage(
                            plays ? Tr::tr("Playing. Up, Down, Enter and Esc follow the screen's links.")
                                  : QString());
                    })
        ->setCheckable(true);
    const QStringList titles{Tr::tr("Up"), Tr::tr("Down"), Tr::tr("OK"), Tr::tr("Back"), Tr::tr("Timeout")};
    for (int event = 0; event < eventCount; ++event)
        menu->addAction(titles[event], this,
                        [this, event] { mWorkspace.sendEvent(static_cast<Event>(event)); });
    bar->addSeparator();
    bar->addActions(menu->actions());
}

} // namespace dotcell

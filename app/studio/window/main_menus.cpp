// The main window's menus and tool bar.
#include "app/studio/window/main_window.h"

#include "app/studio/analysis/analysis_window.h"
#include "app/studio/document/play_session.h"
#include "app/studio/files/copy_as.h"
#include "app/studio/files/export_dialog.h"
#include "app/studio/files/sharing.h"
#include "app/studio/languages/language_tools.h"
#include "app/studio/start/hardware_dialog.h"
#include "app/studio/start/welcome_page.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/theme.h"
#include "app/studio/window/language_menu.h"
#include "app/studio/window/manual_window.h"
#include "core/flow/wording.h"

#include <QActionGroup>
#include <QDir>
#include <QLayout>
#include <QMenuBar>
#include <QMessageBox>
#include <QToolBar>

namespace dotcell {

namespace {

void addWithText(QToolBar *bar, QAction *action)
{
    bar->addAction(action);
    auto *button = static_cast<QToolButton *>(bar->widgetForAction(action));
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setPopupMode(QToolButton::InstantPopup);
}

/// In a wordy language these show only their icons, so that the bar fits a small laptop.
void dropTextsToFit(QToolBar *bar, const QList<QAction *> &actions)
{
    constexpr int widest = 1220; // With room for the names of the module and the language, which come later.
    for (QAction *action : actions) {
        if (bar->sizeHint().width() > widest)
            static_cast<QToolButton *>(bar->widgetForAction(action))
                ->setToolButtonStyle(Qt::ToolButtonIconOnly);
        bar->layout()->invalidate();
    }
}

/// Its key also works in the analysis window, the manual and the like.
QAction *inEveryWindow(QAction *action)
{
    action->setShortcutContext(Qt::ApplicationShortcut);
    return action;
}

QString keysText()
{
    const std::pair<QString, QString> keys[] = {
        {Tr::tr("Arrows, Home, End, Enter"), Tr::tr("Move the caret")},
        {"{", Tr::tr("Pick a glyph by its name")},
        {Tr::tr("Insert", "the key"), Tr::tr("Switch between overwriting and inserting")},
        {Tr::tr("Delete, Ctrl+Delete"), Tr::tr("Delete a character, or the whole element")},
        {Tr::tr("Shift+arrows, Shift+click"), Tr::tr("Select several elements")},
        {Tr::tr("Ctrl+arrows"), Tr::tr("Move the selection")},
        {Tr::tr("Ctrl+Shift+arrows"), Tr::tr("Resize the element")},
        {Tr::tr("F2, double click"), Tr::tr("Edit it in the inspector, or a component in place")},
        {Tr::tr("Esc"), Tr::tr("Select nothing, and inspect the screen")},
        {Tr::tr("Ctrl+wheel"), Tr::tr("Zoom")},
        {Tr::tr("Alt+1 to Alt+0, F6"), Tr::tr("Go to a dock, or back to the canvas")},
        {Tr::tr("Up, Down, Enter, Esc"), Tr::tr("In play mode: up, down, OK, back")},
        {Tr::tr("Wheel, Left, Right"), Tr::tr("In play mode: turn the knob")},
        {Tr::tr("1 to 9"), Tr::tr("In play mode: the design's own keys")}};
    QString rows;
    for (const auto &[key, effect] : keys)
        rows += "<tr><td><b>" + key.toHtmlEscaped() + "</b></td><td>" + effect.toHtmlEscaped() + "</td></tr>";
    return "<table cellpadding='4' style='white-space:nowrap'>" + rows + "</table>";
}

} // namespace

void MainWindow::addMenus()
{
    mTools = addToolBar(Tr::tr("Tools"));
    mTools->setMovable(false);
    mTools->setIconSize({20, 20});
    mHome =
        makeAction(this, "home", Tr::tr("&Welcome Page"), {}, [this] { showEditor(!mHome->isChecked()); });
    mHome->setCheckable(true);
    mTools->addAction(mHome);
    addFileMenu();
    addEditMenu();
    addEditorMenu(Tr::tr("&Screen"))->addActions(mEditor->screenActions());
    addDesignMenu();
    addAnalysisMenu();
    addViewMenu();
    addHelpMenu();

    auto *spacer = new QWidget;
    spacer->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    mTools->addWidget(spacer);
    for (QAction *action : mOutputActions)
        addWithText(mTools, action);
    dropTextsToFit(mTools, mEditor->designActions() +
                               QList{mEditor->screenActions().front(), mOutputActions.front()});
}

QMenu *MainWindow::addEditorMenu(const QString &title)
{
    QMenu *menu = menuBar()->addMenu(title);
    mNeedEditor << menu->menuAction();
    return menu;
}

QMenu *MainWindow::makeShareMenu()
{
    auto *menu = new QMenu(this);
    setTitle(menu->menuAction(), Tr::tr("S&hare"));
    menu->setIcon(icon("share"));
    menu->addAction(Tr::tr("P&rototype…"), this, [this] { savePrototype(this, mWorkspace, mFiles); });
    menu->addSeparator();
    const QStringList titles{Tr::tr("Screen as &PNG…"), Tr::tr("Screen as &SVG…"),
                             Tr::tr("Screen as Animated &GIF…"), Tr::tr("&Hand-over Sheet as PDF…")};
    for (int format = 0; format < titles.size(); ++format)
        menu->addAction(titles[format], this, [this, format] {
            savePicture(this, mWorkspace, mFiles, static_cast<PictureFormat>(format));
        });
    menu->addSeparator();
    menu->addAction(makeAction(this, "copy", Tr::tr("&Copy Screen as Picture"), QKeySequence("Ctrl+Shift+C"),
                               [this] { copyPicture(mWorkspace); }));
    menu->addMenu(copyScreenAsMenu(mWorkspace, this));
    return menu;
}

void MainWindow::addFileMenu()
{
    QMenu *menu = menuBar()->addMenu(Tr::tr("&File"));
    menu->addActions(
        {makeAction(this, "new", Tr::tr("&New…"), QKeySequence::New, [this] { mFiles.create(); }),
         makeAction(this, "open", Tr::tr("&Open…"), QKeySequence::Open, [this] { mFiles.chooseAndOpen(); })});
    mTools->addActions(menu->actions());
    QMenu *recent = menu->addMenu(Tr::tr("Open &Recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString &path : DesignFiles::recentPaths())
            recent->addAction(withoutMnemonic(QDir::toNativeSeparators(path)), this,
                              [this, path] { mFiles.open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu *bundled = menu->addMenu(Tr::tr("Open E&xample"));
    for (const Example &example : examples())
        bundled->addAction(example.title, this, [this, example] { mFiles.open(example.path()); });
    menu->addAction(Tr::tr("&Import…"), this, [this] { mFiles.chooseAndImport(); });
    menu->addAction(mHome);
    menu->addSeparator();

    QAction *save = makeAction(this, "save", Tr::tr("&Save"), QKeySequence::Save, [this] { mFiles.save(); });
    QAction *saveAs =
        makeAction(this, {}, Tr::tr("Save &As…"), QKeySequence("Ctrl+Shift+S"), [this] { mFiles.saveAs(); });
    mOutputActions = {makeShareMenu()->menuAction(),
                      makeAction(this, "export", Tr::tr("&Export C…"), QKeySequence("Ctrl+E"), [this] {
                          if (!exportSource(this, *mBanner, mWorkspace, mFiles))
                              mEditor->showProblems();
                      })};
    mTools->addAction(save);
    menu->addActions(QList{save, saveAs} + mOutputActions);
    mNeedEditor += QList{save, saveAs} + mOutputActions;
    menu->addSeparator();
    menu->addAction(Tr::tr("&Quit"), QKeySequence("Ctrl+Q"), this, &QWidget::close);
    for (QAction *action : menu->actions())
        inEveryWindow(action);
}

void MainWindow::addEditMenu()
{
    const EditActions &actions = mEditor->editActions();
    QMenu *menu = addEditorMenu(Tr::tr("&Edit"));
    menu->addActions(actions.history);
    for (QAction *action : actions.history)
        inEveryWindow(action);
    menu->addSeparator();
    menu->addActions(actions.clipboard +
                     QList{actions.duplicate, actions.share, actions.remove, actions.selectAll});
    menu->addSeparator();
    menu->addMenu(Tr::tr("&Add Element"))->addActions(actions.add);
    menu->addMenu(Tr::tr("Ali&gn"))->addActions(actions.align);
    mTools->addSeparator();
    mTools->addActions(actions.history);
}

void MainWindow::addDesignMenu()
{
    // Without Shift, macOS would hide the program.
    QAction *hardware = makeAction(this, "hardware", Tr::tr("&Hardware…"), QKeySequence("Ctrl+Shift+H"),
                                   [this] { editHardware(this, mWorkspace); });
    connect(&mWorkspace.selection(), &Selection::changed, hardware,
            [this, hardware] { hardware->setIconText(mWorkspace.module().name); });
    QMenu *menu = addEditorMenu(Tr::tr("&Design"));
    menu->addActions({hardware, mEditor->connectAction(), mEditor->compareAction()});
    menu->addSeparator();
    menu->addActions(mEditor->languageActions());
    menu->addSeparator();
    menu->addAction(mEditor->playAction());
    QMenu *events = menu->addMenu(Tr::tr("Send &Event"));
    for (int index = 0; index < eventCount; ++index) {
        const auto event = static_cast<Event>(index);
        events->addAction(icon(nameOf(event)), Wording::event(nameOf(event)), this,
                          [this, event] { mWorkspace.play().send(nameOf(event)); });
    }

    mTools->addSeparator();
    addWithText(mTools, hardware);
    mTools->addWidget(makeLanguageBox(mWorkspace));
    mTools->addSeparator();
    addWithText(mTools, mEditor->playAction());
    addWithText(mTools, mEditor->flowAction());
    mTools->addSeparator();
    const QList<QAction *> designing = QList{mEditor->screenActions().front()} + mEditor->designActions();
    for (QAction *action : designing)
        addWithText(mTools, action);
    mNeedEditor << designing << hardware << mEditor->playAction() << mEditor->flowAction();
}

// The central widget owns it, so that it goes before the workspace does.
AnalysisWindow &MainWindow::analysis()
{
    if (!mAnalysis)
        mAnalysis = new AnalysisWindow(mWorkspace, mFiles, centralWidget());
    return *mAnalysis;
}

void MainWindow::addAnalysisMenu()
{
    using Tab = AnalysisWindow::Tab;
    const auto actionFor = [this](Tab tab, const QString &iconName, const QString &title, const char *keys) {
        return makeAction(this, iconName, title, QKeySequence(keys),
                          [this, tab] { analysis().showTab(tab); });
    };
    mAnalysisActions = {actionFor(Tab::Bus, "waveform", Tr::tr("&Bus Inspector"), "F7"),
                        actionFor(Tab::Cost, "cost", Tr::tr("&Update Cost"), "F8"),
                        actionFor(Tab::Wear, "burn-in", Tr::tr("Burn-&In"), "F9")};
    QMenu *menu = menuBar()->addMenu(Tr::tr("&Analyse"));
    menu->addActions(mAnalysisActions);
    menu->addSeparator();
    menu->addAction(icon("open"), Tr::tr("Inspect a &Capture…"), this,
                    [this] { analysis().chooseCapture(); });
    mNeedEditor += mAnalysisActions;
    auto *brief = new QMenu(this);
    setTitle(brief->menuAction(), menu->title());
    brief->setIcon(icon("waveform"));
    brief->addActions(menu->actions());
    mOutputActions.prepend(brief->menuAction());
    for (QAction *action : mAnalysisActions)
        inEveryWindow(action);
}

void MainWindow::addViewMenu()
{
    QMenu *menu = menuBar()->addMenu(Tr::tr("&View"));
    menu->addAction(mEditor->flowAction());
    menu->addSeparator();
    menu->addActions(mEditor->viewActions());
    menu->addSeparator();
    menu->addAction(mEditor->roomAction());
    QMenu *places = menu->addMenu(Tr::tr("&Go To"));
    places->addActions(mEditor->goActions());
    QMenu *docks = menu->addMenu(Tr::tr("&Docks"));
    for (const QDockWidget *dock : mEditor->findChildren<QDockWidget *>())
        docks->addAction(dock->toggleViewAction());
    mNeedEditor << mEditor->viewActions() << mEditor->roomAction() << places->menuAction()
                << docks->menuAction()
                << menu->addAction(Tr::tr("&Reset Layout"), this, [this] { mEditor->resetLayout(); });

    QMenu *themes = menu->addMenu(Tr::tr("&Theme"));
    auto *group = new QActionGroup(themes);
    const QStringList titles{Tr::tr("As the &System"), Tr::tr("&Light"), Tr::tr("&Dark")};
    for (int theme = 0; theme < titles.size(); ++theme) {
        QAction *action = group->addAction(
            themes->addAction(titles[theme], this, [theme] { setTheme(static_cast<Theme>(theme)); }));
        action->setCheckable(true);
        action->setChecked(static_cast<Theme>(theme) == savedTheme());
    }
    menu->addMenu(makeInterfaceLanguageMenu(this));
}

void MainWindow::addHelpMenu()
{
    QMenu *menu = menuBar()->addMenu(Tr::tr("&Help"));
    menu->addAction(inEveryWindow(
        makeAction(this, "help", Tr::tr("&Guide"), QKeySequence::HelpContents, [this] { showGuide(this); })));
    menu->addAction(Tr::tr("&Keys on the Canvas"), this, [this] {
        QMessageBox(QMessageBox::NoIcon, Tr::tr("Keys on the Canvas"), keysText(), QMessageBox::Close, this)
            .exec();
    });
    menu->addAction(Tr::tr("&About Dotcell"), this, [this] {
        QMessageBox::about(
            this, Tr::tr("About Dotcell"),
            Tr::tr("Dotcell %1, a studio for character displays.\n\nIt is free software under the GPL, "
                   "version 3 or later. What it exports for your firmware is yours to use, under MIT-0.")
                .arg(DOTCELL_VERSION));
    });
}

} // namespace dotcell

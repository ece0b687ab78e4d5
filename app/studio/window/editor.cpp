#include "app/studio/window/editor.h"

#include "app/studio/document/play_session.h"
#include "app/studio/flow/flow_split.h"
#include "app/studio/fonts/font_browser.h"
#include "app/studio/fonts/font_comparison.h"
#include "app/studio/glyphs/glyph_editor.h"
#include "app/studio/glyphs/library_view.h"
#include "app/studio/inspector/inspector.h"
#include "app/studio/inspector/variable_editor.h"
#include "app/studio/languages/language_tools.h"
#include "app/studio/languages/translation_view.h"
#include "app/studio/panel/panel_view.h"
#include "app/studio/play/play_controls.h"
#include "app/studio/problems/problem_list.h"
#include "app/studio/screens/screen_list.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/theme.h"

namespace dotcell {

Editor::Editor(Workspace &workspace)
    : mWorkspace(workspace), mPane(new CanvasPane(workspace)), mEditActions(workspace, this),
      mLanguageActions(makeLanguageActions(workspace, this)),
      mPlay(makeAction(this, "play", Tr::tr("&Play"), QKeySequence("F5"),
                       [this] { mWorkspace.play().setPlaying(mPlay->isChecked()); })),
      mCompare(makeAction(this, "compare", Tr::tr("&Compare Fonts…"), {},
                          [this] { showFontComparison(this, mWorkspace.stage().picture().settings.font); }))
{
    setWindowFlags(Qt::Widget);
    auto *split = new FlowSplit(workspace, mPane, this);
    setCentralWidget(split);
    mFlow = split->action();
    setDockOptions(AllowTabbedDocks);
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    mPlay->setCheckable(true);
    canvas().setContextMenuPolicy(Qt::ActionsContextMenu);
    canvas().addActions(mEditActions.clipboard + QList{mEditActions.duplicate, mEditActions.remove});
    mGoActions << makeAction(this, {}, Tr::tr("Canvas"), QKeySequence("F6"), [this] { canvas().setFocus(); });
    addSideDocks();
    addBottomDocks();
    resetLayout();
}

// A dock among tabs is named by its tab, and needs no title bar. Qt only moves it out of sight when it
// is behind another, so its contents are hidden here: then they take no keys and no time.
QDockWidget *Editor::addDock(Qt::DockWidgetArea area, const QString &key, const QString &title,
                             QWidget *widget)
{
    auto *dock = new QDockWidget(title, this);
    dock->setObjectName(key);
    dock->setWidget(new QWidget);
    dock->widget()->setLayout(rowOf({widget}));
    QSizePolicy policy = widget->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    widget->setSizePolicy(policy);
    connect(dock, &QDockWidget::visibilityChanged, widget, &QWidget::setVisible);
    dock->setFeatures(QDockWidget::DockWidgetClosable);
    if (area != Qt::LeftDockWidgetArea)
        dock->setTitleBarWidget(new QWidget);
    mDocks.emplace_back(dock, area);
    mGoActions << makeAction(
        this, {}, title, QKeySequence(QString("Alt+%1").arg(mDocks.size() % 10)), [this, dock, widget] {
            bringUp(dock);
            if (widget->focusProxy())
                return widget->setFocus(Qt::ShortcutFocusReason);
            for (QWidget *child : widget->findChildren<QWidget *>()) {
                if (child->isVisibleTo(dock) && child->isEnabled() && child->focusPolicy() & Qt::TabFocus)
                    return child->setFocus(Qt::ShortcutFocusReason);
            }
        });
    return dock;
}

void Editor::bringUp(QDockWidget *dock)
{
    dock->show();
    dock->raise();
}

QWidget *Editor::makeCharacters()
{
    QToolButton *insert = makeButton("place", Tr::tr("Insert"), [] {});
    QToolButton *compare = iconButton(mCompare);
    compare->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    compare->setAutoRaise(false);
    auto *browser = new FontBrowser({insert, compare});
    const auto type = [this, browser] { canvas().type(browser->markup()); };
    connect(insert, &QToolButton::clicked, this, type);
    connect(browser, &FontBrowser::activated, this, type);
    connect(&mWorkspace.stage(), &Stage::previewChanged, browser,
            [this, browser, last = browser->table()]() mutable {
                // It follows the screen's table, unless the user is looking at another.
                if (const Font font = mWorkspace.stage().picture().settings.font;
                    last != font && (std::exchange(last, font) == browser->table() || !browser->isVisible()))
                    browser->showTable(font);
            });
    return browser;
}

void Editor::addSideDocks()
{
    mScreens = makeScreenList(mWorkspace);
    addDock(Qt::LeftDockWidgetArea, "screens", Tr::tr("Screens"), mScreens);
    mLivePanel = new PanelView(mWorkspace);
    addDock(Qt::LeftDockWidgetArea, "panel", Tr::tr("Live Panel"), mLivePanel);
    auto *inspector =
        new Inspector(mWorkspace, mEditActions.align + QList{mEditActions.duplicate, mEditActions.remove});
    QDockWidget *inspecting = addDock(Qt::RightDockWidgetArea, "inspector", Tr::tr("Inspector"), inspector);
    addDock(Qt::RightDockWidgetArea, "characters", Tr::tr("Characters"), makeCharacters());
    QDockWidget *trying =
        addDock(Qt::RightDockWidgetArea, "try", Tr::tr("Try It"), new PlayControls(mWorkspace, mPlay));

    connect(&canvas(), &Canvas::inspectorWanted, this, [this, inspecting, inspector] {
        bringUp(inspecting);
        inspector->focusField();
    });
    connect(
        &mWorkspace.play(), &PlaySession::playingChanged, this, [this, inspecting, trying](bool isPlaying) {
            mPlay->setChecked(isPlaying);
            setTitle(mPlay, isPlaying ? Tr::tr("Sto&p") : Tr::tr("&Play"));
            mPlay->setIcon(icon(isPlaying ? "stop" : "play"));
            (isPlaying ? trying : inspecting)->raise();
            canvas().setFocus();
            mWorkspace.hint(
                isPlaying ? Tr::tr("Playing. Up, Down, Enter and Esc follow the screen's links; F5 stops.")
                          : QString());
        });
}

void Editor::addBottomDocks()
{
    addDock(Qt::BottomDockWidgetArea, "glyphs", Tr::tr("Glyphs"), new GlyphEditor(mWorkspace));
    addDock(Qt::BottomDockWidgetArea, "library", Tr::tr("Library"), makeLibraryView(mWorkspace));
    addDock(Qt::BottomDockWidgetArea, "variables", Tr::tr("Variables"), makeVariableEditor(mWorkspace));
    addDock(Qt::BottomDockWidgetArea, "translations", Tr::tr("Translations"),
            makeTranslationView(mWorkspace, mLanguageActions));
    mProblems =
        addDock(Qt::BottomDockWidgetArea, "problems", Tr::tr("Problems"), makeProblemList(mWorkspace));
    connect(&mWorkspace.document(), &Document::checked, mProblems, [this](const Problems &problems) {
        mProblems->setWindowTitle(problems.empty() ? Tr::tr("Problems")
                                                   : Tr::tr("Problems (%1)").arg(problems.size()));
    });
}

void Editor::resetLayout()
{
    mFlow->setChecked(false);
    QMap<Qt::DockWidgetArea, QDockWidget *> first;
    for (const auto &[dock, area] : mDocks) {
        addDockWidget(area, dock);
        dock->show();
        if (!first.contains(area))
            first.insert(area, dock);
        else if (area != Qt::LeftDockWidgetArea)
            tabifyDockWidget(first[area], dock);
    }
    for (QDockWidget *dock : first)
        dock->raise();
    resizeDocks({first[Qt::LeftDockWidgetArea], first[Qt::RightDockWidgetArea]}, {226, 290}, Qt::Horizontal);
    resizeDocks({first[Qt::BottomDockWidgetArea], mDocks[0].first, mDocks[1].first}, {228, 900, 300},
                Qt::Vertical);
}

} // namespace dotcell

#include "app/studio/inspector/inspector.h"

#include "app/studio/edits/element_kinds.h"
#include "app/studio/inspector/pages.h"
#include "app/studio/inspector/sections.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"

#include <QScrollBar>

namespace dotcell {

Inspector::Inspector(Workspace &workspace, const QList<QAction *> &arrangeActions)
    : mWorkspace(workspace), mElements(makeElementPage(workspace)), mScreen(makeScreenPage(workspace)),
      mDesign(makeDesignPage(workspace)), mTitle(named(headingLabel({}), Tr::tr("Inspected"))),
      mScopes(makeScopes())
{
    QToolButton *toScreen = makeButton("back", Tr::tr("Screen"), [this] {
        mWorkspace.hints().wantCanvas();
        mWorkspace.selection().clear();
    });
    toScreen->setToolTip(Tr::tr("Show the screen's own properties (Esc)"));
    toScreen->setAutoRaise(true);
    mTitle->setWordWrap(false);
    mTitle->setIndent(6);
    mTitle->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QHBoxLayout *top = rowOf({mTitle, toScreen});
    top->setStretch(0, 1);
    QHBoxLayout *tools = rowOf({});
    for (QAction *action : arrangeActions)
        tools->addWidget(iconButton(action));
    tools->addStretch();
    QVBoxLayout *head = columnIn(mSelectionTools);
    head->setContentsMargins({});
    head->setSpacing(0);
    head->addLayout(top);
    head->addLayout(tools);

    mScroller = scrolling(stackOf({mElements, mScreen, mDesign}));
    QVBoxLayout *column = columnIn(this);
    column->addWidget(mSelectionTools);
    column->addWidget(mScopes);
    column->addWidget(mScroller, 1);
    connect(&workspace.selection(), &Selection::changed, this, &Inspector::display);
    display();
}

QWidget *Inspector::makeScopes()
{
    QToolButton *screen = makeButton({}, Tr::tr("This Screen"), [this] { display(); });
    mWholeDesign = makeButton({}, Tr::tr("Whole Design"), [this] { display(); });
    auto *scopes = new QWidget;
    scopes->setLayout(rowOf({screen, mWholeDesign}));
    scopes->layout()->setContentsMargins(6, 2, 6, 2);
    for (QToolButton *button : {screen, mWholeDesign}) {
        button->setCheckable(true);
        button->setAutoExclusive(true);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    }
    screen->setChecked(true);
    connect(&mWorkspace.stage(), &Stage::screenChanged, screen, [screen] { screen->setChecked(true); });
    return scopes;
}

void Inspector::display()
{
    const Selection &selection = mWorkspace.selection();
    InspectorPage *page = !selection.isEmpty() ? mElements : mWholeDesign->isChecked() ? mDesign : mScreen;
    mSelectionTools->setVisible(!selection.isEmpty());
    mScopes->setVisible(selection.isEmpty());
    mTitle->setText(selection.element() ? kindTitle(selection.element()->kind())
                                        : Tr::tr("%n Element(s)", nullptr, std::ssize(selection.elements())));
    if (page != mShown)
        mScroller->verticalScrollBar()->setValue(0);
    mShown = page;
    for (InspectorPage *each : {mElements, mScreen, mDesign})
        each->setVisible(each == page);
    page->display();
}

void Inspector::focusField()
{
    mShown->focusField();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    if (QWidget *field = focusWidget())
        mScroller->ensureWidgetVisible(field);
}

} // namespace dotcell

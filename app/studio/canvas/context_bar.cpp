#include "app/studio/canvas/context_bar.h"

#include "app/studio/document/play_session.h"
#include "app/studio/document/uses.h"
#include "app/studio/edits/components.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"

#include <QTabBar>

namespace dotcell {

namespace {

constexpr int pauseMillis = 60; // Finding the states never holds up a key's repaint.

Values valuesOf(const Moment &moment, const Design &design, const QStringList &names)
{
    Values values;
    for (const QString &name : names) {
        const Variable variable = design.variables.value(name);
        if (variable.type == VariableType::List)
            values.insert(name, moment.lists.value(name, variable.sampleRows));
        else
            values.insert(name, numberAt(moment, design, name));
    }
    return values;
}

} // namespace

ContextBar::ContextBar(Workspace &workspace)
    : mWorkspace(workspace), mNotice(named(headingLabel({}), Tr::tr("Component being edited"))),
      mTabs(named(new QTabBar, Tr::tr("States")))
{
    mNotice->setWordWrap(false);
    mNotice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    QToolButton *done = makeButton("ok", Tr::tr("Back to the Screen"), [this] {
        closeComponent(mWorkspace);
        mWorkspace.hints().wantCanvas();
    });
    QHBoxLayout *notice = rowOf({mNotice, done});
    notice->setStretch(0, 1);
    mComponent->setLayout(notice);

    QLabel *title = quietLabel(Tr::tr("State"));
    title->setWordWrap(false);
    mTabs->setDrawBase(false);
    mTabs->setExpanding(false);
    mTabs->setUsesScrollButtons(true);
    mTabs->setFocusPolicy(Qt::TabFocus);
    mTabs->setToolTip(Tr::tr("The looks that conditions give this screen."));
    QHBoxLayout *states = rowOf({title, mTabs});
    states->setStretch(1, 1);
    states->setSpacing(8);
    mSwitch->setLayout(states);

    QVBoxLayout *column = columnIn(this);
    column->setContentsMargins(6, 0, 6, 0);
    column->addWidget(mComponent);
    column->addWidget(mSwitch);
    mComponent->hide();
    mSwitch->hide();

    mPause.setSingleShot(true);
    mPause.setInterval(pauseMillis);
    connect(&mPause, &QTimer::timeout, this, &ContextBar::findStates);
    connect(&workspace.stage(), &Stage::subjectChanged, &mPause, qOverload<>(&QTimer::start));
    connect(&workspace.stage(), &Stage::valuesChanged, this, &ContextBar::markState);
    connect(&workspace.sheet(), &Sheet::changed, this, &ContextBar::showComponent);
    connect(mTabs, &QTabBar::currentChanged, this, &ContextBar::showState);
}

void ContextBar::showComponent()
{
    const QString name = mWorkspace.sheet().componentName();
    mComponent->setVisible(!name.isEmpty());
    if (!name.isEmpty() && name != mNamed) {
        mNotice->setText(Tr::tr("Editing “%1”, which is on: %2")
                             .arg(name, usersOf(mWorkspace.design(), NameKind::Component, name).join(", ")));
    }
    mNamed = name;
}

// In play mode the design decides, and the glass must not change its size from screen to screen.
void ContextBar::findStates()
{
    std::vector<ScreenState> states;
    if (!mWorkspace.play().isPlaying())
        states = statesOf(mWorkspace.design(), mWorkspace.screen(), mWorkspace.moment().language);
    if (states != mStates) {
        mStates = std::move(states);
        const QSignalBlocker quiet(mTabs);
        while (mTabs->count() > 0)
            mTabs->removeTab(0);
        for (const ScreenState &state : mStates)
            mTabs->addTab(withoutMnemonic(state.title));
    }
    mSwitch->setVisible(mStates.size() > 1);
    markState();
}

void ContextBar::markState()
{
    if (mStates.size() < 2 || mPause.isActive())
        return;
    const Design &design = mWorkspace.design();
    const Values values = valuesOf(mWorkspace.moment(), design, mStates.front().values.keys());
    const QSignalBlocker quiet(mTabs);
    mTabs->setCurrentIndex(
        findState(design, mWorkspace.screen(), mStates, values).value_or(mTabs->currentIndex()));
}

// What the new state hides cannot stay selected, or typing would change it unseen.
void ContextBar::showState(int index)
{
    const Values values = mStates[index].values;
    for (const auto &[name, value] : values.asKeyValueRange())
        mWorkspace.stage().tryValue(name, value);
    mWorkspace.selection().moveCaret(mWorkspace.selection().caret());
}

} // namespace dotcell

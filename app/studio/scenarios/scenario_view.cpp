#include "app/studio/scenarios/scenario_view.h"

#include "app/studio/inspector/sections.h"
#include "app/studio/scenarios/expecting.h"
#include "app/studio/scenarios/recorder.h"
#include "app/studio/scenarios/replayer.h"
#include "app/studio/scenarios/step_editor.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/fields.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/name_list.h"
#include "app/studio/widgets/theme.h"

#include <QListWidget>
#include <QMenu>
#include <QPainter>

namespace dotcell {

namespace {

QIcon iconOf(const ScenarioStep &step)
{
    return icon(QStringList{"knob", "rename", "timeout", "eye"}.at(static_cast<int>(step.index())));
}

/// White on a disc, so that it reads on a selected row too.
QPixmap badgeOf(bool fails)
{
    constexpr int side = 32;
    QPixmap badge(side, side);
    badge.fill(Qt::transparent);
    QPainter painter(&badge);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(fails ? errorColour : goodColour);
    painter.drawEllipse(badge.rect());
    icon(fails ? "close" : "ok", Qt::white).paint(&painter, badge.rect().adjusted(3, 3, -3, -3));
    return badge;
}

class ScenarioView : public QWidget
{
public:
    explicit ScenarioView(Workspace &workspace);

protected:
    void showEvent(QShowEvent * /*event*/) override { display(); }

private:
    QLayout *makeTools();
    QToolButton *makeAdder();
    void takeProblems(const Problems &problems);
    void display();
    void displayStep();
    Scenario scenario() const { return mDocument.design().scenarios.value(mList->current()); }
    void store(const Scenario &scenario, const Edit &edit);
    void addStep(const ScenarioStep &step);
    void moveStep(int by);
    void removeStep();

    Workspace &mWorkspace;
    Document &mDocument;
    Recorder mRecorder;
    Replayer mReplayer;
    QMap<QString, Problem> mFailures; ///< The first of each scenario that has one.
    NameList *mList;
    QListWidget *mSteps = new QListWidget;
    StepEditor *mEditor;
    QLabel *mVerdict = plainLabel();
    QWidget *mStepPage = scrolling(stackOf({mVerdict, mEditor}));
    QToolButton *mRecord = nullptr;
    QToolButton *mExpect = nullptr;
    QToolButton *mReplay = nullptr;
    QToolButton *mAccept = nullptr;
    QList<QWidget *> mStepTools;
    int mGesture = 0;
};

ScenarioView::ScenarioView(Workspace &workspace)
    : mWorkspace(workspace), mDocument(workspace.document()), mRecorder(workspace), mReplayer(workspace),
      mList(new NameList(mDocument, NameKind::Scenario,
                         {Tr::tr("Scenarios"), Tr::tr("New Scenario"), Tr::tr("No scenarios yet.")},
                         [this](int, const QString &name) { return badgeOf(mFailures.contains(name)); })),
      mEditor(new StepEditor(workspace))
{
    named(mSteps, Tr::tr("Steps"))->setIconSize({14, 14});
    mSteps->setWordWrap(true);
    mSteps->setResizeMode(QListView::Adjust);
    mSteps->setTextElideMode(Qt::ElideNone);
    mSteps->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    mSteps->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setEmptyNote(mSteps,
                 Tr::tr("Press Record and use the product. The scenario is then played after every edit, and "
                        "tells you when the design no longer does the same."));
    QPalette colours;
    colours.setColor(QPalette::WindowText, errorColour);
    named(mVerdict, Tr::tr("Why it fails"))->setPalette(colours);
    fixWidthToFit(mList, 190);
    QHBoxLayout *middle = rowOf({mSteps, mStepPage});
    middle->setStretch(0, 1);
    middle->setStretch(1, 1);
    auto *right = new QWidget;
    QVBoxLayout *column = columnIn(right);
    column->addLayout(middle, 1);
    column->addLayout(makeTools());
    QHBoxLayout *row = rowOf({mList, right});
    row->setStretch(1, 1);
    setLayout(row);

    connect(&mDocument, &Document::changed, this, &ScenarioView::display);
    connect(&mDocument, &Document::checked, this, &ScenarioView::takeProblems);
    connect(mList, &NameList::chosen, this, [this] {
        mReplayer.stop();
        display();
        mSteps->setCurrentRow(mFailures.value(mList->current()).step);
    });
    connect(mList, &NameList::addWanted, this, [this] {
        const QString name = mDocument.freeName(NameKind::Scenario, "scenario");
        mDocument.apply({.scenarios = {{name, withExpectations(mDocument.compiler(), {ExpectStep()})}}},
                        {Tr::tr("Add Scenario")});
        mList->choose(name);
    });
    connect(mList, &NameList::deleteWanted, this, [this] {
        mDocument.apply({.scenarios = {{mList->current(), std::nullopt}}}, {Tr::tr("Delete Scenario")});
    });
    connect(&workspace.hints(), &Hints::scenarioWanted, this, [this](const QString &name) {
        mList->choose(name);
        display();
        mSteps->setCurrentRow(mFailures.value(name).step);
    });
    connect(mSteps, &QListWidget::currentRowChanged, this, [this] {
        mGesture = newGesture();
        displayStep();
    });
    connect(mEditor, &Lines::edited, this, [this] {
        Scenario edited = scenario();
        if (const int step = mSteps->currentRow();
            step >= 0 && step < std::ssize(edited) && !mRecorder.isRecording())
            edited[step] = mEditor->step();
        store(edited, {Tr::tr("Change Step"), mGesture});
    });
    connect(&mRecorder, &Recorder::changed, this, &ScenarioView::display);
    connect(&mRecorder, &Recorder::recorded, mList, qOverload<const QString &>(&NameList::choose));
    connect(&mReplayer, &Replayer::reached, mSteps, qOverload<int>(&QListWidget::setCurrentRow));
    connect(&mReplayer, &Replayer::stopped, this, &ScenarioView::display);
}

QLayout *ScenarioView::makeTools()
{
    mRecord = makeButton("record", Tr::tr("Record"), [this] {
        mRecorder.isRecording() ? mRecorder.finish() : mRecorder.start();
        mWorkspace.hints().wantCanvas();
    });
    mExpect = makeButton("eye", Tr::tr("Expect This"), [this] { mRecorder.expect(); });
    mExpect->setToolTip(
        Tr::tr("The scenario will check what the panel shows now. It always checks its end."));
    mReplay = makeButton("play", Tr::tr("Replay"), [this] {
        mReplayer.isReplaying() ? mReplayer.stop() : mReplayer.start(mList->current());
        display();
    });
    mAccept = makeButton("ok", Tr::tr("Accept"), [this] {
        store(withPresentOutcome(mDocument.compiler(), scenario()), {Tr::tr("Accept Outcome")});
    });
    mAccept->setToolTip(Tr::tr("The design is right: expect what it does now."));
    mStepTools = {makeAdder(), iconButton("up", Tr::tr("Move Step Up"), [this] { moveStep(-1); }),
                  iconButton("down", Tr::tr("Move Step Down"), [this] { moveStep(1); }),
                  iconButton("delete", Tr::tr("Delete Step"), [this] { removeStep(); })};
    QHBoxLayout *tools = rowOf({mRecord, mExpect, mReplay, mAccept, nullptr});
    for (QWidget *tool : std::as_const(mStepTools))
        tools->addWidget(tool);
    return tools;
}

QToolButton *ScenarioView::makeAdder()
{
    QToolButton *adder = makeButton("add", Tr::tr("Add Step"), [] {});
    adder->setMenu(new QMenu(adder));
    adder->setPopupMode(QToolButton::InstantPopup);
    const auto offer = [this, adder](const QString &title, const ScenarioStep &step) {
        adder->menu()->addAction(iconOf(step), title, this, [this, step] { addStep(step); });
    };
    offer(Tr::tr("Press Keys"), EventsStep{{nameOf(Event::Ok)}});
    offer(Tr::tr("Set Values"), SetStep());
    offer(Tr::tr("Wait"), WaitStep{1000});
    offer(Tr::tr("Expect"), ExpectStep());
    return adder;
}

void ScenarioView::takeProblems(const Problems &problems)
{
    mFailures.clear();
    for (const Problem &problem : problems) {
        if (!problem.scenario.isEmpty() && !mFailures.contains(problem.scenario))
            mFailures.insert(problem.scenario, problem);
    }
    display();
}

void ScenarioView::display()
{
    if (!isVisible())
        return;
    const bool isRecording = mRecorder.isRecording();
    Scenario steps = isRecording ? mRecorder.steps() : scenario();
    if (isRecording)
        std::erase_if(steps, [](const ScenarioStep &step) { return std::holds_alternative<WaitStep>(step); });
    const int failing = isRecording ? -1 : mFailures.value(mList->current()).step;
    while (mSteps->count() > std::ssize(steps))
        delete mSteps->takeItem(mSteps->count() - 1);
    for (int index = 0; index < std::ssize(steps); ++index) {
        QListWidgetItem *line = index < mSteps->count() ? mSteps->item(index) : new QListWidgetItem(mSteps);
        line->setText(stepText(steps[index], mDocument.design()));
        line->setIcon(index == failing ? problemIcon(true) : iconOf(steps[index]));
    }
    if (isRecording)
        mSteps->scrollToBottom();

    const bool hasScenario = !isRecording && !mList->current().isEmpty();
    mRecord->setText(isRecording ? Tr::tr("Stop Recording") : Tr::tr("Record"));
    mRecord->setIcon(icon(isRecording ? "stop" : "record", errorColour));
    mExpect->setVisible(isRecording);
    mReplay->setText(mReplayer.isReplaying() ? Tr::tr("Stop Replay") : Tr::tr("Replay"));
    mReplay->setIcon(icon(mReplayer.isReplaying() ? "stop" : "play"));
    mReplay->setEnabled(hasScenario);
    mAccept->setVisible(failing >= 0);
    mList->setEnabled(!isRecording);
    for (QWidget *tool : std::as_const(mStepTools))
        tool->setEnabled(hasScenario);
    displayStep();
}

void ScenarioView::displayStep()
{
    const Scenario steps = mRecorder.isRecording() ? Scenario() : scenario();
    const int step = mSteps->currentRow();
    const bool hasStep = step >= 0 && step < std::ssize(steps);
    const Problem failure = mFailures.value(mList->current());
    mVerdict->setText(sentence(failure.cause) + '.');
    mVerdict->setVisible(hasStep && step == failure.step);
    mStepPage->setVisible(hasStep);
    if (hasStep)
        mEditor->setStep(steps[step]);
}

void ScenarioView::store(const Scenario &scenario, const Edit &edit)
{
    mDocument.apply({.scenarios = {{mList->current(), scenario}}}, edit);
}

// Without a chosen step it goes to the end.
void ScenarioView::addStep(const ScenarioStep &step)
{
    Scenario steps = scenario();
    const int count = static_cast<int>(steps.size());
    const int place = mSteps->currentRow() < 0 ? count : std::min(mSteps->currentRow() + 1, count);
    steps.insert(steps.begin() + place, step);
    steps[place] = withExpectations(mDocument.compiler(), steps)[place];
    store(steps, {Tr::tr("Add Step")});
    mSteps->setCurrentRow(place);
}

void ScenarioView::moveStep(int by)
{
    Scenario steps = scenario();
    const int from = mSteps->currentRow();
    if (std::min(from, from + by) < 0 || std::max(from, from + by) >= std::ssize(steps))
        return;
    std::swap(steps[from], steps[from + by]);
    store(steps, {Tr::tr("Move Step")});
    mSteps->setCurrentRow(from + by);
}

void ScenarioView::removeStep()
{
    Scenario steps = scenario();
    if (const int step = mSteps->currentRow(); step >= 0 && step < std::ssize(steps))
        steps.erase(steps.begin() + step);
    store(steps, {Tr::tr("Delete Step")});
}

} // namespace

QWidget *makeScenarioView(Workspace &workspace)
{
    return new ScenarioView(workspace);
}

} // namespace dotcell

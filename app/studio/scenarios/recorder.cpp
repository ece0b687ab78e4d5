#include "app/studio/scenarios/recorder.h"

#include "app/studio/document/play_session.h"
#include "app/studio/scenarios/expecting.h"

namespace dotcell {

Recorder::Recorder(Workspace &workspace) : mWorkspace(workspace)
{
    const PlaySession *play = &workspace.play();
    connect(play, &PlaySession::stepping, this, &Recorder::take);
    connect(play, &PlaySession::started, this, [this] { mSteps.clear(); });
    connect(play, &PlaySession::disturbed, this, &Recorder::finish);
    // Queued, since opening another design also ends play mode, and must not get the recording.
    connect(
        play, &PlaySession::playingChanged, this,
        [this] {
            if (!mWorkspace.play().isPlaying())
                finish();
        },
        Qt::QueuedConnection);
    connect(&workspace.document(), &Document::wasReset, this, [this] {
        mSteps.clear();
        finish();
    });
}

void Recorder::start()
{
    mWorkspace.play().restart();
    mWorkspace.play().setAccelerates(false);
    mIsRecording = true;
    mWorkspace.hint(Tr::tr("Recording. Use the product's keys and change values; Stop Recording keeps it."));
    Q_EMIT changed();
}

// Time comes in many small steps, and so does a slider's drag.
void Recorder::take(const ScenarioStep &step)
{
    constexpr int dragPauseMillis = 400;
    if (!mIsRecording)
        return;
    auto *pause = mSteps.empty() ? nullptr : std::get_if<WaitStep>(&mSteps.back());
    if (const auto *wait = std::get_if<WaitStep>(&step)) {
        if (pause && qint64{pause->millis} + wait->millis <= longestWaitMs)
            pause->millis += wait->millis;
        else
            mSteps.push_back(step);
        return;
    }
    const auto *set = std::get_if<SetStep>(&step);
    const size_t skipped = pause && pause->millis < dragPauseMillis ? 1 : 0;
    auto *earlier =
        mSteps.size() > skipped ? std::get_if<SetStep>(&mSteps[mSteps.size() - skipped - 1]) : nullptr;
    const auto isFlag = [this](const QString &name) {
        return mWorkspace.design().variables.value(name).type == VariableType::Flag;
    };
    if (set && earlier && set->values.size() == 1 && earlier->values.keys() == set->values.keys() &&
        !isFlag(set->values.firstKey()))
        *earlier = *set;
    else
        mSteps.push_back(step);
    Q_EMIT changed();
}

void Recorder::expect()
{
    take(ExpectStep());
}

void Recorder::finish()
{
    if (!mIsRecording)
        return;
    const auto isDeed = [](const ScenarioStep &step) { return !std::holds_alternative<WaitStep>(step); };
    const auto last = std::find_if(mSteps.rbegin(), mSteps.rend(), isDeed);
    const bool endsInCheck = last != mSteps.rend() && std::holds_alternative<ExpectStep>(*last);
    if (endsInCheck)
        mSteps.erase(last.base(), mSteps.end());
    else if (!mSteps.empty())
        mSteps.emplace_back(ExpectStep());
    mIsRecording = false;
    mWorkspace.play().setAccelerates(true);
    Q_EMIT changed();
    if (mSteps.empty())
        return;
    Document &document = mWorkspace.document();
    const QString name = document.freeName(NameKind::Scenario, "scenario");
    const Scenario scenario = tidied(document.compiler(), withExpectations(document.compiler(), mSteps));
    document.apply({.scenarios = {{name, scenario}}}, {Tr::tr("Record Scenario")});
    mWorkspace.hint(
        Tr::tr("Recorded “%1”. It is played again after every edit, and shows in Problems if it fails.")
            .arg(name));
    Q_EMIT recorded(name);
}

} // namespace dotcell

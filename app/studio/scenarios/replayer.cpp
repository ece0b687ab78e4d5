#include "app/studio/scenarios/replayer.h"

#include "app/studio/document/play_session.h"
#include "core/play/scenario.h"

namespace dotcell {

namespace {
constexpr int stepMillis = 350;
constexpr int frameMillis = 50;
constexpr int mostFramesOfWait = 30; // A longer wait passes in time-lapse.
} // namespace

Replayer::Replayer(Workspace &workspace) : mWorkspace(workspace)
{
    const PlaySession *play = &workspace.play();
    connect(&mPace, &QTimer::timeout, this, &Replayer::advance);
    connect(play, &PlaySession::stepping, this, &Replayer::letUserOn);
    connect(play, &PlaySession::turned, this, &Replayer::letUserOn);
    connect(play, &PlaySession::disturbed, this, &Replayer::letUserOn);
    connect(play, &PlaySession::started, this, &Replayer::stop);
    connect(play, &PlaySession::playingChanged, this, &Replayer::stop);
}

void Replayer::start(const QString &name)
{
    mName = name;
    mScenario = mWorkspace.design().scenarios.value(name);
    ScenarioRun run(mWorkspace.compiler(), mScenario);
    run.finish();
    mFailing = run.failures().empty() ? -1 : run.failures().front().step;
    mStep = 0;
    mDone = 0;
    mWorkspace.play().restart();
    mWorkspace.play().holdClock(true);
    mHoldsClock = true;
    mPace.start(stepMillis);
    Q_EMIT reached(0);
}

void Replayer::stop()
{
    if (!isReplaying())
        return;
    mPace.stop();
    Q_EMIT stopped();
}

void Replayer::letUserOn()
{
    if (mIsStepping || !mHoldsClock)
        return;
    mHoldsClock = false;
    stop();
    mWorkspace.play().holdClock(false);
}

bool Replayer::press(const EventsStep &keys)
{
    if (mDone < keys.events.size())
        mWorkspace.play().send(keys.events[mDone++]);
    return mDone == keys.events.size();
}

bool Replayer::wait(const WaitStep &pause)
{
    const int millis = std::min(pause.millis - mDone, std::max(frameMillis, pause.millis / mostFramesOfWait));
    mWorkspace.play().skip(millis);
    mDone += millis;
    return mDone == pause.millis;
}

void Replayer::advance()
{
    if (mStep == std::ssize(mScenario) || mStep == mFailing) {
        if (mStep == mFailing)
            Q_EMIT reached(mStep);
        mWorkspace.hint(mStep == mFailing
                            ? Tr::tr("“%1” fails here, at step %2.").arg(mName, QString::number(mStep + 1))
                            : Tr::tr("“%1” passes.").arg(mName));
        return stop();
    }
    Q_EMIT reached(mStep);
    const ScenarioStep &step = mScenario[mStep];
    bool isOver = true;
    mIsStepping = true;
    if (const auto *keys = std::get_if<EventsStep>(&step))
        isOver = press(*keys);
    else if (const auto *pause = std::get_if<WaitStep>(&step))
        isOver = wait(*pause);
    else if (const auto *set = std::get_if<SetStep>(&step))
        mWorkspace.play().set(set->values);
    mIsStepping = false;
    mPace.setInterval(!isOver && std::holds_alternative<WaitStep>(step) ? frameMillis : stepMillis);
    if (isOver) {
        ++mStep;
        mDone = 0;
    }
}

} // namespace dotcell

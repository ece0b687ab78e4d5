#include "core/link/live_panel.h"

#include "core/panel/instruction_writer.h"
#include "core/preview/preview.h"

namespace dotcell {

namespace {

constexpr int mostRestarts = 3;
constexpr int mostFailedChecks = 3;
constexpr int watchMillis = 500;

} // namespace

LivePanel::LivePanel(PortOpener open, Hardware hardware, LiveOptions options)
    : mOpen(std::move(open)), mHardware(std::move(hardware)), mOptions(std::move(options))
{
    connect(&mTimer, &QTimer::timeout, this, &LivePanel::tick);
}

void LivePanel::show(const PanelPicture &picture)
{
    if (picture != mWanted && !mChangedAt && mStatus.state == State::Live)
        mChangedAt = mOptions.clock();
    mWanted = picture;
    mOwesCaughtUp = true;
    if (mStatus.state == State::Off)
        restart();
    else
        advance();
}

void LivePanel::restart()
{
    mRestarts = mFailedChecks = 0;
    mHasAnswered = false;
    setState(State::Connecting, {});
    openPort();
}

void LivePanel::verify()
{
    mOwesVerdict = true;
    advance();
}

void LivePanel::tick()
{
    if (mIsRunning) {
        mLink->tick();
    } else if (mMustReopen) { // An open handle would make the board come back under another name.
        mLink.reset();
        mPort.reset();
    }

    if (mOptions.keepsWatch && mOptions.clock() >= mDueAt) {
        if (!mIsRunning && mStatus.state == State::Recovering)
            openPort();
        else if (mIsRunning && mLink->isIdle())
            checkWitnesses();
    }
    mTimer.setInterval(mIsRunning && !mLink->isIdle() ? Link::tickMillis : watchMillis / 5);
}

void LivePanel::openPort()
{
    mTimer.start(Link::tickMillis);
    if (mMustReopen || !mPort) {
        mMustReopen = false;
        mLink.reset();
        mPort.reset();
        auto port = mOpen();
        if (!port) {
            takeFailure(Fault::Port, port.error().cause);
            return;
        }
        mPort = std::move(*port);
        mLink = std::make_unique<Link>(*mPort, mOptions.clock);
        connect(mLink.get(), &Link::idle, this, &LivePanel::advance);
        connect(mLink.get(), &Link::failed, this, &LivePanel::takeFailure);
        connect(mLink.get(), &Link::reported, this, &LivePanel::takeReport);
        connect(mLink.get(), &Link::retried, this, [this] {
            ++mStatus.retries;
            Q_EMIT statusChanged();
        });
        connect(mLink.get(), &Link::bridgeRestarted, this, [this] {
            if (++mRestarts > mostRestarts) {
                takeFailure(Fault::Panel,
                            Tr::tr("the bridge keeps restarting. Check its supply, and for a short circuit"));
                return;
            }
            setState(State::Recovering, Tr::tr("the bridge was reset"));
            startPanel(); // Its pins floated meanwhile.
        });
    }
    startPanel();
}

void LivePanel::startPanel()
{
    InstructionWriter writer(mHardware);
    writer.startUp(mWanted.settings.font);
    Stream startUp = writer.take();
    for (Step &step : startUp) {
        if (step.kind == Step::Kind::Wait)
            step.value = std::max(step.value, paceBeforePolling(mHardware));
    }
    const Plan plan = planFirstPaint(mHardware, mWanted);
    mFirstPaint = plan.stream;
    mState = plan.state;
    mIsRunning = mOwesCaughtUp = true;
    mStatus.reads = false;
    mWarning.clear();
    mChangedAt = mSentChangeAt = std::nullopt;
    mOwesControls = mOptions.takesControls && !mHardware.controls.isEmpty();
    mReports = ReportReader(mHardware.controls);
    mLink->start(mHardware, mOwesControls ? DC_FEATURE_CONTROLS : 0);
    if (!mWanted.settings.backlight && hasBacklight(mHardware))
        mLink->send(configureRequest(mHardware, false));
    mLink->send(startUp);
    if (mayRead(mHardware))
        testLines(LineTest(mHardware));
    else
        paintFirst();
}

void LivePanel::testLines(LineTest test)
{
    if (const auto request = test.next()) {
        mLink->send(*request, [this, test](const QByteArray &reply) mutable {
            test.take(reply);
            testLines(test);
        });
        return;
    }
    mStatus.reads = test.verdict() == LineTest::Verdict::Sound;
    mStatus.answersWrongly = test.verdict() == LineTest::Verdict::Garbled;
    if (test.verdict() == LineTest::Verdict::Broken || (mHasAnswered && !mStatus.reads)) {
        takeFailure(Fault::Panel, test.text());
        return;
    }
    mHasAnswered = mStatus.reads;
    mWarning = test.text();
    if (mStatus.reads && mayPoll(mHardware))
        mLink->send(pollRequest());
    paintFirst();
}

void LivePanel::paintFirst()
{
    mLink->send(mFirstPaint);
    if (mOptions.keepsWatch && mStatus.reads) {
        const PanelState marked = withWitness(mState);
        mLink->send(planChange(mHardware, mState, marked));
        mState = marked;
        check(everySpan(mHardware, mState)); // Power may have dipped before a witness was written.
    }
}

void LivePanel::advance()
{
    if (!mIsRunning || !mLink->isIdle() || mIsTakingReport)
        return;
    if (mOwesControls && startControls())
        return;
    if (mSentChangeAt) {
        const double millis = mOptions.clock() - *mSentChangeAt;
        mSentChangeAt.reset();
        Q_EMIT updated(millis);
    }
    mHasBeenLive = true;
    mRestarts = 0;
    setState(State::Live, warnings());
    // Edits that never pause must not hide a loss of power.
    if (mOptions.keepsWatch && mStatus.reads && mOptions.clock() >= mDueAt)
        checkWitnesses();
    const bool hasSent = sendNewest();
    acknowledgeInputs();
    if (hasSent || !mIsRunning || !mLink->isIdle())
        return;
    if (mOwesVerdict) {
        mOwesVerdict = false;
        readBack();
    } else if (mOwesCaughtUp) {
        mOwesCaughtUp = false;
        Q_EMIT caughtUp();
    }
}

bool LivePanel::startControls()
{
    mOwesControls = false;
    mStatus.lacksControls = !mLink->hasFeature(DC_FEATURE_CONTROLS);
    if (!mStatus.lacksControls)
        mLink->send(controlsRequest(mHardware));
    return !mStatus.lacksControls;
}

void LivePanel::takeReport(const QByteArray &payload)
{
    const std::vector<ControlInput> inputs = mReports.take(payload);
    mIsTakingReport = true;
    for (const ControlInput &input : inputs)
        Q_EMIT controlUsed(input);
    mIsTakingReport = false;
    advance();
}

// It goes behind the picture, and only when the link has been idle, so that it never holds one up.
void LivePanel::acknowledgeInputs()
{
    if (const auto number = mReports.takeAcknowledgement()) {
        mLink->send(acknowledgeRequest(*number));
        mTimer.start(Link::tickMillis);
    }
}

QString LivePanel::warnings() const
{
    if (!mStatus.lacksControls)
        return mWarning;
    const QString outdated =
        Tr::tr("the controls need a reflash: this bridge is too old to read them. Flash the bridge firmware "
               "that came with this program");
    return mWarning.isEmpty() ? outdated : mWarning + "; " + outdated;
}

bool LivePanel::sendNewest()
{
    if (mWanted.settings.backlight != mState.settings.backlight && hasBacklight(mHardware))
        switchBacklight();
    const Plan plan = planUpdate(mHardware, mState, mWanted);
    const auto changedAt = std::exchange(mChangedAt, std::nullopt);
    if (plan.stream.empty())
        return false;
    if (mOptions.keepsWatch && mStatus.reads && witnesses(commonTo(mUnchanged, plan.state)).empty()) {
        checkWitnesses();
        mUnchanged = plan.state;
    }
    mUnchanged = commonTo(mUnchanged, plan.state);
    mState = plan.state;
    mSentChangeAt = changedAt;
    mLink->send(plan.stream);
    mTimer.start(Link::tickMillis);
    return true;
}

// The port takes its new steady bits with the next transfer, so one follows that changes nothing.
void LivePanel::switchBacklight()
{
    mState.settings.backlight = mWanted.settings.backlight;
    mLink->send(configureRequest(mHardware, mState.settings.backlight));
    InstructionWriter writer(mHardware);
    writer.setDdramAddress(mState.settings.cursorAddress);
    mLink->send(writer.take());
    mTimer.start(Link::tickMillis);
}

void LivePanel::checkWitnesses()
{
    check(witnesses(mUnchanged));
}

// A panel that fails after every fresh start is not read as the datasheets say, and has lost nothing.
void LivePanel::check(const std::vector<MemorySpan> &spans)
{
    mDueAt = mOptions.clock() + watchMillis;
    mUnchanged = mState;
    if (spans.empty() || !mStatus.reads || mFailedChecks >= mostFailedChecks) {
        mLink->send(Request{DC_RUN, {}});
        return;
    }
    for (const MemorySpan &span : spans) {
        const bool isLast = &span == &spans.back();
        mLink->send(span.request(mHardware, mState.settings), [this, span, isLast](const QByteArray &reply) {
            const Result<> same = span.compare(mHardware, reply);
            if (same) {
                mFailedChecks = isLast && mFailedChecks < mostFailedChecks ? 0 : mFailedChecks;
            } else if (++mFailedChecks < mostFailedChecks) {
                setState(State::Recovering,
                         Tr::tr("the panel has lost its contents, as after a loss of power"));
                startPanel();
            } else if (mFailedChecks == mostFailedChecks) {
                mWarning =
                    Tr::tr("%1, even after a fresh start. Check the wires; a loss of power will go unnoticed")
                        .arg(same.error().cause);
            }
        });
    }
}

void LivePanel::readBack()
{
    if (!mStatus.reads) {
        Q_EMIT verified(
            false, mayRead(mHardware)
                       ? mWarning
                       : Tr::tr("this wiring cannot read from the panel, so judge it by the test screens"));
        advance();
        return;
    }
    const std::vector<MemorySpan> spans = everySpan(mHardware, mState);
    const auto outcome = std::make_shared<Result<int>>(0);
    for (const MemorySpan &span : spans) {
        const bool isLast = &span == &spans.back();
        mLink->send(span.request(mHardware, mState.settings), [this, span, isLast,
                                                               outcome](const QByteArray &reply) {
            *outcome = outcome->and_then([&](int count) {
                return span.compare(mHardware, reply).map([&] {
                    return count + static_cast<int>(span.bytes.size());
                });
            });
            if (isLast)
                Q_EMIT verified(
                    outcome->has_value(),
                    *outcome
                        ? Tr::tr("the data lines are sound, and all %n byte(s) read back as they were sent",
                                 nullptr, **outcome)
                        : Tr::tr("%1. Check the wires and the supply").arg(outcome->error().cause));
        });
    }
}

// A port that never had a bridge may be any device, so it is not written to for ever.
void LivePanel::takeFailure(Fault fault, const QString &cause)
{
    if (mLink)
        mLink->stop();
    mIsRunning = false;
    mMustReopen = mMustReopen || fault != Fault::Panel;
    mDueAt = mOptions.clock() + watchMillis;
    if (mOptions.keepsWatch && (fault == Fault::Panel || (fault == Fault::Port && mHasBeenLive))) {
        setState(State::Recovering, cause);
    } else if (mStatus.state != State::Failed) {
        setState(State::Failed, cause);
        Q_EMIT failed(cause);
    }
}

void LivePanel::setState(State state, const QString &message)
{
    if (mStatus.state == state && mStatus.message == message)
        return;
    mStatus.state = state;
    mStatus.message = message;
    Q_EMIT statusChanged();
}

} // namespace dotcell

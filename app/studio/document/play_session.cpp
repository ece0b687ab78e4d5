#include "app/studio/document/play_session.h"

#include "core/play/play.h"
#include "core/preview/animation.h"

namespace dotcell {

namespace {

/// An alert is come to as in the product, by its condition, so that it can also be left.
Moment startOn(const Design &design, int screen, int language)
{
    const Condition &showWhen = design.screens[screen].showWhen;
    Moment raised{.language = language};
    for (const auto &[name, bounds] : showWhen.asKeyValueRange())
        raised.numbers[name] = std::min(std::max(numberAt(raised, design, name), bounds.min), bounds.max);
    const bool isRaised = !showWhen.isEmpty() && holds(showWhen, raised, design);
    return isRaised ? raised : Moment{.screen = screen, .language = language};
}

} // namespace

PlaySession::PlaySession(Document &document, Stage &stage) : mDocument(document), mStage(stage)
{
    connect(&mTicker, &QTimer::timeout, this, [this] {
        catchUp();
        publish();
    });
    connect(&document, &Document::wasReset, this, [this] {
        mTicker.stop();
        if (!mPlay)
            return;
        mPlay.reset();
        Q_EMIT playingChanged(false);
    });
    // Queued, so that every view has seen the edit before the design moves on.
    connect(&document, &Document::changed, this, [this] {
        mIsStale = isPlaying();
        QTimer::singleShot(0, this, &PlaySession::followStage);
    });
    connect(&stage, &Stage::subjectChanged, this, &PlaySession::followStage, Qt::QueuedConnection);
}

PlaySession::~PlaySession() = default;

void PlaySession::setPlaying(bool isPlaying)
{
    if (isPlaying == this->isPlaying())
        return;
    if (isPlaying)
        return start(startOn(mDocument.design(), mStage.moment().screen, mStage.moment().language));
    mTicker.stop();
    mPlay.reset();
    mStage.endPlayed();
    Q_EMIT playingChanged(false);
}

void PlaySession::restart()
{
    start(firstMoment(mDocument.design()));
}

void PlaySession::start(const Moment &moment)
{
    const bool wasPlaying = isPlaying();
    mPlay = std::make_unique<Play>(mDocument.compiler(), moment);
    mIsStale = false;
    mShown = {-1, -1};
    holdClock(false);
    Q_EMIT started();
    publish();
    if (!wasPlaying)
        Q_EMIT playingChanged(true);
}

void PlaySession::holdClock(bool isHeld)
{
    mClock.start();
    mPlayedMillis = 0;
    if (isHeld || !isPlaying())
        mTicker.stop();
    else
        mTicker.start(filmTickMillis);
}

// The stage is where an edit, a picked screen or a picked language shows first.
void PlaySession::followStage()
{
    const Moment &moment = mStage.moment();
    if (!isPlaying() || (!mIsStale && mShown == std::pair(moment.screen, moment.language)))
        return;
    if (mIsStale) {
        mPlay = std::make_unique<Play>(mDocument.compiler(), moment);
    } else {
        if (moment.language != mShown.second)
            mPlay->setLanguage(moment.language);
        if (moment.screen != mShown.first)
            mPlay->show(moment.screen);
    }
    mIsStale = false;
    publish();
    Q_EMIT disturbed();
}

void PlaySession::catchUp()
{
    setPlaying(true);
    followStage();
    const qint64 millis = mTicker.isActive() ? mClock.elapsed() - mPlayedMillis : 0;
    if (millis == 0)
        return;
    mPlayedMillis += millis;
    Q_EMIT stepping(WaitStep{static_cast<int>(millis)});
    mPlay->wait(millis);
}

void PlaySession::publish()
{
    const Moment moment = mPlay->moment();
    const bool isAnother = moment.screen != mShown.first;
    mShown = {moment.screen, moment.language};
    for (const QString &name : mPlay->takeChanges())
        Q_EMIT happened({Happening::Kind::Change, name, mPlay->value(name)});
    for (const QString &name : mPlay->takeCalls())
        Q_EMIT happened({Happening::Kind::Call, name});
    if (isAnother)
        Q_EMIT happened({Happening::Kind::Screen, mDocument.design().screens[moment.screen].name});
    mStage.showPlayed(moment);
}

void PlaySession::send(const QString &event, int speed)
{
    catchUp();
    if (mPlay->send(event, mAccelerates ? speed : 1))
        Q_EMIT stepping(EventsStep{{event}});
    publish();
}

void PlaySession::turn(int detents, int speed)
{
    catchUp();
    Q_EMIT turned(detents);
    if (!mAccelerates) {
        for (int detent = 0; detent < std::abs(detents); ++detent)
            send(nameOf(detents > 0 ? Event::Cw : Event::Ccw));
        return;
    }
    mPlay->turn(detents, speed);
    publish();
}

// A wheel may bring several detents at once, which share the time since the last.
void PlaySession::spin(int detents)
{
    constexpr qint64 longPause = 1000;
    const std::optional<Encoder> &encoder = mDocument.compiler().hardware().controls.encoder;
    const qint64 elapsed = mSinceSpin.isValid() ? mSinceSpin.elapsed() : longPause * std::abs(detents);
    mSinceSpin.start();
    if (encoder && !encoder->accelerates)
        return turn(detents);
    const int8_t direction = detents > 0 ? 1 : -1;
    for (int detent = 0; detent < std::abs(detents); ++detent) {
        const qint64 pause = std::min(elapsed / std::abs(detents), longPause);
        turn(direction, dc_accelerate(&mSpin, direction, static_cast<uint16_t>(mSpin.detent_ms + pause)));
    }
}

void PlaySession::set(const Values &values)
{
    catchUp();
    Q_EMIT stepping(SetStep{values});
    mPlay->set(values);
    publish();
}

void PlaySession::skip(int millis)
{
    catchUp();
    Q_EMIT stepping(WaitStep{millis});
    mPlay->wait(millis);
    publish();
}

Value PlaySession::value(const QString &variable) const
{
    return mPlay ? mPlay->value(variable) : Value();
}

std::vector<int> PlaySession::openScreens() const
{
    return mPlay && !mIsStale ? mPlay->openScreens() : std::vector<int>();
}

} // namespace dotcell

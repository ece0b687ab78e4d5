#include "app/studio/document/workspace.h"

#include "core/preview/preview.h"

namespace dotcell {

Workspace::Workspace()
{
    connect(&mDocument, &Document::changed, this, &Workspace::takeChange);
    connect(&mDocument, &Document::checked, this, &Workspace::render);
    connect(&mDocument, &Document::wasReset, this, [this] {
        mMoment = {};
        mCaret = {};
        mSelected = -1;
    });
    connect(&mTicker, &QTimer::timeout, this, &Workspace::tick);
    render();
}

// Undo and redo bring the screen that they change into view.
void Workspace::takeChange(int screen)
{
    const int before = mMoment.screen;
    mMoment.screen = std::min(screen >= 0 ? screen : before, static_cast<int>(design().screens.size()) - 1);
    mMoment.language = std::min(mMoment.language, static_cast<int>(design().languages.size()) - 1);
    if (before != mMoment.screen || mBoxes.size() != this->screen().elements.size())
        mSelected = -1;
    mCaret = {std::min(mCaret.x(), module().columns), std::min(mCaret.y(), module().rows() - 1)};
    if (screen < 0) {
        mMoment.numbers.clear(); // So that a changed sample shows.
        mDocument.refresh(mMoment.screen);
    }
    render();
    Q_EMIT subjectChanged();
}

void Workspace::render()
{
    mPicture = compiler().picture(mMoment);
    mFrame = upright(previewOf(compiler().hardware(), mPicture, isPlaying() ? mMoment.millis : 0));
    mBoxes.clear();
    for (const Layout layout(design(), module(), mMoment); const Part &part : layout.parts())
        mBoxes.push_back(part.box);
    Q_EMIT previewChanged();
}

void Workspace::tick()
{
    mMoment.millis = static_cast<uint32_t>(mClock.elapsed());
    if (mClock.elapsed() >= screen().dwellMs && design().findScreen(screen().link(Event::Timeout)))
        sendEvent(Event::Timeout);
    else
        render();
}

void Workspace::showScreen(int screen)
{
    if (screen == mMoment.screen || screen < 0 || screen >= std::ssize(design().screens))
        return;
    mMoment.millis = 0;
    mClock.start();
    mDocument.refresh(screen);
    takeChange(screen);
}

void Workspace::showLanguage(int language)
{
    mMoment.language = std::max(0, language);
    takeChange(mMoment.screen);
}

void Workspace::showTime(int millis)
{
    if (!isPlaying() && std::exchange(mMoment.millis, millis) != static_cast<uint32_t>(millis))
        render();
}

int Workspace::elementAt(QPoint cell) const
{
    const auto found = std::find_if(mBoxes.rbegin(), mBoxes.rend(), [cell](const QRect &box) {
        return !box.isEmpty() && box.contains(cell);
    });
    return static_cast<int>(mBoxes.rend() - found) - 1;
}

// The caret may stand just past the last column, where typing a full row leaves it.
void Workspace::moveCaret(QPoint cell, int element)
{
    mCaret = {std::clamp(cell.x(), 0, module().columns), std::clamp(cell.y(), 0, module().rows() - 1)};
    mSelected = element >= 0 && element < std::ssize(mBoxes) ? element : elementAt(mCaret);
    Q_EMIT subjectChanged();
}

void Workspace::setPlaying(bool isPlaying)
{
    isPlaying ? mTicker.start(20) : mTicker.stop();
    mMoment.millis = 0;
    mClock.start();
    takeChange(mMoment.screen);
}

void Workspace::sendEvent(Event event)
{
    Moment next = mMoment;
    applyEvent(next, design(), event);
    if (next.millis == 0)
        mClock.start();
    mMoment.numbers = next.numbers;
    next.screen == mMoment.screen ? render() : showScreen(next.screen);
}

} // namespace dotcell

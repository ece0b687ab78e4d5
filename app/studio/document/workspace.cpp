#include "app/studio/document/workspace.h"

#include "core/design/properties.h"
#include "core/preview/animation.h"

namespace dotcell {

namespace {
constexpr int blinkMillis = 410; // Just past the first phase of every controller.
}

Workspace::Workspace()
{
    connect(&mDocument, &Document::namesChanged, this, &Workspace::keepMomentInDesign);
    connect(&mDocument, &Document::changed, this, &Workspace::takeChange);
    connect(&mDocument, &Document::checked, this, [this] {
        mProblems = compiler().screenProblems(mMoment.screen, mMoment.language);
        render();
    });
    connect(&mDocument, &Document::variableChanged, this, [this](const QString &name) {
        mMoment.numbers.remove(name);
        mMoment.texts.remove(name);
    });
    connect(&mDocument, &Document::wasReset, this, [this] {
        mMoment = {};
        mCaret = {};
        mSelection.clear();
        if (std::exchange(mIsPlaying, false))
            Q_EMIT playingChanged(false);
    });
    connect(&mTicker, &QTimer::timeout, this, &Workspace::tick);
    render();
}

bool Workspace::hasRoomFor(size_t elements)
{
    const bool hasRoom = screen().elements.size() + elements <= mostElements;
    if (!hasRoom)
        Q_EMIT hint(Tr::tr("A screen has at most %1 elements.").arg(mostElements));
    return hasRoom;
}

void Workspace::hintAtUsers(NameKind kind, const QString &name)
{
    QStringList users;
    for (const Screen &each : design().screens) {
        if (users.size() < 5 && namesUsedBy(each, kind).contains(name))
            users << each.name;
    }
    if (!users.isEmpty())
        Q_EMIT hint(Tr::tr("“%1” is still used on %2. Undo brings it back.").arg(name, users.join(", ")));
}

void Workspace::keepMomentInDesign()
{
    mMoment.screen = std::min(mMoment.screen, static_cast<int>(design().screens.size()) - 1);
    mMoment.language = std::min(mMoment.language, static_cast<int>(design().languages.size()) - 1);
}

// Undo and redo bring the screen that they change into view.
void Workspace::takeChange(int screen)
{
    const int before = mMoment.screen;
    if (screen >= 0)
        mMoment.screen = screen;
    keepMomentInDesign();
    if (before != mMoment.screen || mBoxes.size() != this->screen().elements.size())
        mSelection.clear();
    mCaret = {std::min(mCaret.x(), module().columns), std::min(mCaret.y(), module().rows() - 1)};
    if (screen < 0 || before != mMoment.screen)
        mDocument.refresh(mMoment.screen);
    mProblems = compiler().screenProblems(mMoment.screen, mMoment.language);

    const CursorStyle cursor = this->screen().cursor;
    mIsBlinkPhase = false;
    if (mIsPlaying || cursor == CursorStyle::Block || cursor == CursorStyle::Both)
        mTicker.start(mIsPlaying ? filmTickMillis : blinkMillis);
    else
        mTicker.stop();
    render();
    Q_EMIT subjectChanged();
}

void Workspace::render()
{
    mPicture = compiler().picture(mMoment);
    mFrame = upright(previewOf(compiler().hardware(), mPicture, mIsPlaying ? mMoment.millis : 0));
    if (mIsBlinkPhase)
        mFrame.cells = upright(previewOf(compiler().hardware(), mPicture, blinkMillis)).cells;
    mBoxes.clear();
    for (const Element &element : screen().elements)
        mBoxes.emplace_back(element.column, element.row, 0, 0);
    for (const Layout layout(design(), module(), mMoment); const Part &part : layout.parts())
        mBoxes[part.placed.owner] |= part.box;
    Q_EMIT previewChanged();
}

void Workspace::tick()
{
    if (mIsPlaying)
        mMoment.millis = static_cast<uint32_t>(mClock.elapsed());
    else
        mIsBlinkPhase = !mIsBlinkPhase;
    if (mIsPlaying && mClock.elapsed() >= screen().dwellMs &&
        design().findScreen(targetOf(screen().on.value(nameOf(Event::Timeout)))))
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
    takeChange(screen);
}

void Workspace::showLanguage(int language)
{
    mMoment.language = std::max(0, language);
    takeChange(mMoment.screen);
}

void Workspace::showTime(int millis)
{
    if (!mIsPlaying && std::exchange(mMoment.millis, millis) != static_cast<uint32_t>(millis))
        render();
}

void Workspace::showProblem(const Problem &problem)
{
    showScreen(problem.screen);
    if (!problem.language.isEmpty())
        showLanguage(static_cast<int>(design().languages.indexOf(problem.language)));
    if (problem.element >= 0)
        moveCaret({problem.column, problem.row}, problem.element);
    else
        select({}, {problem.column, problem.row});
}

void Workspace::tryNumber(const QString &variable, int value)
{
    mMoment.numbers.insert(variable, value);
    render();
    Q_EMIT valuesChanged();
}

void Workspace::tryText(const QString &variable, const QString &value)
{
    mMoment.texts.insert(variable, value);
    render();
    Q_EMIT valuesChanged();
}

void Workspace::forgetValues()
{
    mMoment.numbers.clear();
    mMoment.texts.clear();
    render();
    Q_EMIT valuesChanged();
}

void Workspace::noteLatency(double millis)
{
    constexpr int mostKept = 1000;
    if (mLatencies.size() == mostKept)
        mLatencies.removeFirst();
    mLatencies << millis;
    Q_EMIT latencyNoted();
}

void Workspace::setInserts(bool inserts)
{
    mInserts = inserts;
    Q_EMIT subjectChanged();
}

int Workspace::elementAt(QPoint cell) const
{
    const std::vector<int> found = elementsIn({cell, cell});
    return found.empty() ? -1 : found.back();
}

// An empty text keeps one cell, so that it can still be selected.
std::vector<int> Workspace::elementsIn(const QRect &cells) const
{
    std::vector<int> found;
    for (int element = 0; element < std::ssize(mBoxes); ++element) {
        if (QRect(mBoxes[element].topLeft(), mBoxes[element].size().expandedTo({1, 1})).intersects(cells))
            found.push_back(element);
    }
    return found;
}

QRect Workspace::selectionBox() const
{
    QRect box;
    for (const int element : mSelection)
        box |= QRect(mBoxes[element].topLeft(), mBoxes[element].size().expandedTo({1, 1}));
    return box;
}

// The caret may stand just past the last column, where typing a full row leaves it.
void Workspace::select(std::vector<int> elements, QPoint caret)
{
    mCaret = {std::clamp(caret.x(), 0, module().columns), std::clamp(caret.y(), 0, module().rows() - 1)};
    std::erase_if(elements, [this](int element) { return element < 0 || element >= std::ssize(mBoxes); });
    std::sort(elements.begin(), elements.end());
    mSelection = std::move(elements);
    Q_EMIT subjectChanged();
}

void Workspace::moveCaret(QPoint cell, int element)
{
    const QPoint onGlass(std::clamp(cell.x(), 0, module().columns),
                         std::clamp(cell.y(), 0, module().rows() - 1));
    select({element >= 0 ? element : elementAt(onGlass)}, onGlass);
}

void Workspace::setPlaying(bool isPlaying)
{
    if (std::exchange(mIsPlaying, isPlaying) == isPlaying)
        return;
    mMoment.millis = 0;
    mClock.start();
    if (!isPlaying)
        forgetValues();
    takeChange(mMoment.screen);
    Q_EMIT playingChanged(isPlaying);
}

void Workspace::sendEvent(Event event)
{
    Moment next = mMoment;
    applyEvent(next, design(), event);
    if (next.millis == 0)
        mClock.start();
    mMoment.numbers = next.numbers;
    next.screen == mMoment.screen ? render() : showScreen(next.screen);
    Q_EMIT valuesChanged();
}

} // namespace dotcell

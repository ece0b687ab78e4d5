#include "app/studio/flow/map_view.h"

#include "app/studio/document/play_session.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/theme.h"
#include "core/export/glass.h"
#include "core/flow/wording.h"

#include <QHelpEvent>
#include <QKeyEvent>
#include <QNativeGestureEvent>
#include <QPaintEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QToolTip>

namespace dotcell {

namespace {

constexpr double leastForOverview = 0.35; // A map that is smaller when whole opens at the screen in hand.
constexpr double readableZoom = 0.7;
constexpr double zoomStep = 1.25;

QRectF withTags(const QRectF &box)
{
    return box.adjusted(0, -map_size::label, 0, 0);
}

/// Remembers what made play mode change its screen, since several links may lead to the same one.
class StepWatch : public QObject
{
public:
    static constexpr const char *name = "stepWatch";

    StepWatch(Workspace &workspace, QObject *parent) : QObject(parent), mWorkspace(workspace)
    {
        setObjectName(name);
        const PlaySession *play = &workspace.play();
        connect(play, &PlaySession::started, this, [this] { note({}); });
        connect(play, &PlaySession::turned, this,
                [this](int detents) { note(nameOf(detents > 0 ? Event::Cw : Event::Ccw)); });
        connect(play, &PlaySession::stepping, this, [this](const ScenarioStep &step) {
            if (const auto *keys = std::get_if<EventsStep>(&step))
                note(keys->events.value(0));
            else
                note(std::holds_alternative<WaitStep>(step) ? nameOf(Event::Timeout) : QString());
        });
        connect(play, &PlaySession::happened, this, [this](const PlaySession::Happening &happening) {
            if (happening.kind == PlaySession::Happening::Kind::Screen)
                mLedTo = happening.name;
        });
    }

    /// Whether the last step can have taken the link, which leads to the screen on show.
    bool explains(const ScreenLink &link) const
    {
        const Design &design = mWorkspace.design();
        if (design.screens[link.to].name != mLedTo)
            return false;
        if (link.place.cause == Cause::ShowWhen)
            return holds(link.when, mWorkspace.moment(), design);
        return setsOff(link.place) && holds(link.when, mBefore, design);
    }

private:
    void note(const QString &event)
    {
        mEvent = event;
        mBefore = mWorkspace.moment();
        mLedTo.clear();
    }

    bool was(const QString &event) const { return mEvent.compare(event, Qt::CaseInsensitive) == 0; }

    bool setsOff(const ActionPlace &place) const
    {
        if (place.cause == Cause::Idle)
            return was(nameOf(Event::Timeout));
        if (const Menu *menu = menuAt(mWorkspace.design(), place)) {
            const int row = menu->variable.isEmpty() ? mBefore.selection
                                                     : numberAt(mBefore, mWorkspace.design(), menu->variable);
            return was(nameOf(Event::Ok)) && (place.cause == Cause::List || place.item == row);
        }
        return was(place.event) || (was(nameOf(Event::Cw)) && place.event == nameOf(Event::Down)) ||
               (was(nameOf(Event::Ccw)) && place.event == nameOf(Event::Up));
    }

    Workspace &mWorkspace;
    QString mEvent; ///< `timeout` for time that passed, and empty for values that were set.
    Moment mBefore;
    QString mLedTo; ///< The name of the screen, if the step changed it.
};

} // namespace

MapView::MapView(Workspace &workspace) : mWorkspace(workspace)
{
    named(this, Tr::tr("Map of the screens"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(200, 120);
    new StepWatch(workspace, this);
    connect(&mModel, &MapModel::rebuilding, this, [this] {
        const int card = mMarks.hoveredCard >= 0 ? mMarks.hoveredCard : mMarks.card;
        mAnchor = card >= 0 ? map().cards[card].title : QString();
        mTransition.remember(map());
    });
    connect(&mModel, &MapModel::rebuilt, this, &MapView::takeRebuilt);
    connect(&mThumbnails, &MapThumbnails::changed, this, qOverload<>(&QWidget::update));
    connect(&workspace.stage(), &Stage::previewChanged, this, &MapView::takePreview);
    connect(&workspace.stage(), &Stage::subjectChanged, this, &MapView::takeScreen);
    connect(&workspace.play(), &PlaySession::playingChanged, this, [this] { choose({}); });
    connect(&workspace.document(), &Document::wasReset, this, [this] {
        mShowsWhole = true;
        mIsNewToView = true;
        choose({});
    });
    connect(&mEdgeTimer, &QTimer::timeout, this, &MapView::scrollAtEdge);
}

void MapView::choose(const std::optional<ScreenLink> &link)
{
    if (link)
        mModel.refresh();
    mMarks.arrow = link ? mModel.arrowOf(*link) : -1;
    mChosen = mMarks.arrow < 0 ? std::nullopt : link;
    if (!mWorkspace.play().isPlaying())
        mMarks.openCards.clear();
    update();
    Q_EMIT choiceChanged();
}

void MapView::changeChosen(const std::function<ScreenLink()> &edit)
{
    const QScopedValueRollback ownDoing(mIsOwnDoing, true);
    choose(edit());
}

void MapView::takeRebuilt()
{
    mDrag.reset();
    mMarks = {.card = mWorkspace.moment().screen};
    choose(mChosen);
    const QPointF shift = holdAnchor();
    if (!mIsNewToView)
        mTransition.start(map(), shift);
    const QRectF card = withTags(map().cards[mMarks.card].extent());
    const Camera::View whole = mCamera.fitting(withTags(map().bounds()));
    if (mIsNewToView && mShowsWhole)
        showWhole();
    else if (mShowsWhole && whole.zoom >= leastForOverview)
        mCamera.glideTo(whole);
    else if (!shift.isNull() && !mCamera.area().intersects(card))
        mCamera.glideTo(mCamera.revealing(card, mCamera.zoom()));
    mIsNewToView = false;
}

/// Moves the view along with the card that the designer is at, and says how far that has moved.
QPointF MapView::holdAnchor()
{
    // Once cards have been placed by hand, it is they that must stay put.
    const std::vector<Screen> &screens = mWorkspace.design().screens;
    const std::optional<int> screen = mWorkspace.design().findScreen(mAnchor);
    if (!screen || std::any_of(screens.begin(), screens.end(), std::mem_fn(&Screen::mapPosition)))
        return {};
    const QPointF shift = mTransition.shiftOf(map().cards[*screen]);
    if (!shift.isNull())
        mCamera.panBy(-shift * mCamera.zoom());
    return shift;
}

int MapView::arrowTaken(int from, int to) const
{
    const auto *step = static_cast<const StepWatch *>(findChild<QObject *>(StepWatch::name));
    const Flow &flow = mModel.flow();
    if (from < 0 || from >= flow.screenCount())
        return -1;
    // The links by which a screen opens itself come last, so a key that leads there too is preferred.
    for (const int source : {from, anyScreen}) {
        for (const int index : flow.linksFrom(source)) {
            if (const ScreenLink &link = flow.links()[index]; link.to == to && step->explains(link))
                return mModel.arrowOf(link);
        }
    }
    return -1;
}

void MapView::takeScreen()
{
    const int before = mMarks.card;
    const int screen = mWorkspace.moment().screen;
    if (!isVisible() || screen == before)
        return;
    mModel.refresh();
    mMarks.card = screen;
    if (!mIsOwnDoing)
        choose({});
    if (mWorkspace.play().isPlaying()) {
        const std::vector<int> &open = mMarks.openCards;
        const bool hasReturned = std::find(open.begin(), open.end(), screen) != open.end();
        mMarks.arrow = hasReturned ? -1 : arrowTaken(before, screen);
        mMarks.openCards = mWorkspace.play().openScreens();
    }
    const QRectF card = withTags(map().cards[screen].extent());
    if (!mIsOwnDoing && !mCamera.area().contains(card))
        mCamera.glideTo(mCamera.revealing(card, mCamera.zoom()));
    update();
}

void MapView::takePreview()
{
    if (!isVisible() || mMarks.card < 0 || mWorkspace.stage().frame() == mShownFrame)
        return;
    mShownFrame = mWorkspace.stage().frame();
    update(mCamera.transform().mapRect(map().thumbnailBox(map().cards[mMarks.card])).toAlignedRect());
}

void MapView::showWhole()
{
    const Camera::View whole = mCamera.fitting(withTags(map().bounds()));
    mCamera.jumpTo(whole);
    if (whole.zoom < leastForOverview)
        mCamera.jumpTo(mCamera.revealing(withTags(map().cards[mMarks.card].extent()), readableZoom));
}

void MapView::goTo(int screen)
{
    mModel.refresh();
    mShowsWhole = false;
    mWorkspace.stage().showScreen(screen);
    const QRectF card = withTags(map().cards[screen].extent());
    const double zoom = std::max(mCamera.zoom(), readableZoom);
    mCamera.glideTo(card.height() * zoom < height() ? Camera::View{card.center(), zoom}
                                                    : mCamera.revealing(card, zoom));
}

void MapView::fit()
{
    mModel.refresh();
    const Camera::View whole = mCamera.fitting(withTags(map().bounds()));
    mShowsWhole = whole.zoom >= leastForOverview;
    mCamera.glideTo(whole);
}

void MapView::zoomBy(int steps)
{
    mShowsWhole = false;
    mCamera.zoomBy(std::pow(zoomStep, steps), QRectF(rect()).center());
}

bool MapView::event(QEvent *event)
{
    if (event->type() == QEvent::ToolTip) {
        const auto *help = static_cast<QHelpEvent *>(event);
        const QString tip = mDrag ? QString() : tipAt(help->pos());
        QToolTip::showText(help->globalPos(), tip.isEmpty() ? tip : plainTip(tip), this);
        return true;
    }
    if (event->type() == QEvent::ShortcutOverride && commandFor(*static_cast<QKeyEvent *>(event))) {
        event->accept();
        return true;
    }
    if (event->type() == QEvent::NativeGesture) {
        const auto *gesture = static_cast<QNativeGestureEvent *>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture) {
            mShowsWhole = false;
            mCamera.zoomBy(1 + gesture->value(), gesture->position());
            return true;
        }
    }
    return QWidget::event(event);
}

QString MapView::tipAt(QPointF pixel)
{
    const MapHit hit = hitAt(pixel);
    const Wording wording(mWorkspace.design(), mWorkspace.moment().language);
    QStringList lines;
    if (hit.arrow >= 0) {
        for (const ScreenLink &link : mModel.linksOf(hit.arrow))
            lines << wording.link(link);
        if (map().arrows[hit.arrow].other == missingScreen)
            lines << Tr::tr("There is no such screen.");
    } else if (hit.isOnHandle) {
        lines << Tr::tr("Drag to a screen to link it, or into empty space for a new one.");
    } else if (hit.row >= 0) {
        const MapRow &row = map().cards[hit.card].rows[hit.row];
        const Menu &menu = *menuAt(mWorkspace.design(), row.place);
        const MenuItem item =
            row.place.cause == Cause::Item ? menu.items[row.place.item] : MenuItem{.action = menu.action};
        lines << row.label;
        if (!item.when.isEmpty())
            lines << Tr::tr("Shown %1").arg(wording.when(item.when));
        if (!item.edit.isEmpty())
            lines << Tr::tr("Edits %1: %2").arg(item.edit, wording.range(item.edit));
        if (!item.action.empty())
            lines << sentence(wording.action(item.action));
    } else if (hit.card >= 0 && map().cards[hit.card].screen != anyScreen) {
        const MapCard &card = map().cards[hit.card];
        lines << card.title << mWorkspace.design().screens[hit.card].note;
        if (!card.isReached)
            lines << Tr::tr("No way leads here from the first screen, so only the firmware can show it.");
        if (card.isDeadEnd)
            lines << Tr::tr("A user can get here, and then no key leads away.");
        lines.removeAll(QString());
    }
    return lines.join('\n');
}

void MapView::showEvent(QShowEvent * /*event*/)
{
    mIsNewToView = true;
    mModel.setShown(true);
    mIsNewToView = false;
    takeScreen();
    if (mShowsWhole)
        showWhole();
}

void MapView::hideEvent(QHideEvent * /*event*/)
{
    mModel.setShown(false);
}

void MapView::resizeEvent(QResizeEvent * /*event*/)
{
    if (mShowsWhole && mMarks.card >= 0)
        showWhole();
}

MapColours MapView::colours() const
{
    const QPalette &palette = this->palette();
    const bool isDark = palette.base().color().lightness() < 128;
    const QColor quiet = palette.placeholderText().color();
    const QColor ground =
        isDark ? palette.base().color() : blend(palette.window().color(), palette.mid().color(), 0.15);
    return {.ground = ground,
            .card = isDark ? blend(palette.window().color(), palette.button().color(), 0.5)
                           : palette.base().color(),
            .border = blend(palette.mid().color(), quiet, 0.2),
            .text = palette.text().color(),
            .quiet = quiet,
            .line = blend(quiet, ground, 0.15),
            .accent = palette.link().color(),
            .warning = warningColour,
            .error = errorColour};
}

void MapView::paintGround(QPainter &painter, const QRect &pixels) const
{
    constexpr double leastDotPitch = 20;
    const MapColours colours = this->colours();
    painter.fillRect(pixels, colours.ground);
    const double pitch =
        leastDotPitch * std::exp2(std::log2(mCamera.zoom()) - std::floor(std::log2(mCamera.zoom())));
    const QPointF origin = mCamera.transform().map(QPointF());
    const QPoint first(static_cast<int>(std::floor((pixels.left() - origin.x()) / pitch)),
                       static_cast<int>(std::floor((pixels.top() - origin.y()) / pitch)));
    QPolygon dots;
    for (int row = first.y(); origin.y() + row * pitch <= pixels.bottom() + 1; ++row) {
        for (int column = first.x(); origin.x() + column * pitch <= pixels.right() + 1; ++column)
            dots << (origin + QPointF(column, row) * pitch).toPoint();
    }
    painter.setPen(blend(colours.ground, colours.quiet, 0.35));
    painter.drawPoints(dots);
}

void MapView::paintHandle(QPainter &painter, int card, int row) const
{
    const QPointF centre = handleOf(map().cards[card], row);
    const double radius = handleRadius(mCamera.zoom());
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours().accent);
    painter.drawEllipse(centre, radius, radius);
    painter.setPen(QPen(colours().card, radius / 4.5, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(centre - QPointF(radius / 2, 0), centre + QPointF(radius / 2, 0));
    painter.drawLine(centre - QPointF(0, radius / 2), centre + QPointF(0, radius / 2));
}

void MapView::paintDrag(QPainter &painter) const
{
    if (!mDrag || !mDrag->hasBegun || mDrag->kind == Drag::Kind::Pan)
        return;
    const QColor accent = colours().accent;
    const QPointF pointer = mCamera.toPlane(mDrag->pointer);
    const QSizeF newCard =
        map().thumbnail + QSizeF(2 * map_size::padding, map_size::header + map_size::padding);
    const bool isOnSource = mDrag->hit.card >= 0 && map().cards[mDrag->hit.card].box.contains(pointer);
    const bool makesScreen = mDrag->target < 0 && mDrag->kind != Drag::Kind::Move && !isOnSource;
    const QRectF target =
        mDrag->target >= 0 ? map().cards[mDrag->target].box : QRectF(cornerOfNewCard(pointer), newCard);
    if (mDrag->target >= 0 || makesScreen) {
        QColor tint = accent;
        tint.setAlpha(40);
        painter.setPen(QPen(accent, 2, makesScreen ? Qt::DashLine : Qt::SolidLine));
        painter.setBrush(tint);
        painter.drawRoundedRect(target, 7, 7);
    }
    if (makesScreen)
        painter.drawText(target, Qt::AlignCenter, Tr::tr("New screen"));
    const QPointF end =
        mDrag->target >= 0 || makesScreen ? target.topLeft() + QPointF(0, map_size::header / 2) : pointer;
    if (mDrag->kind == Drag::Kind::Link) {
        paintLooseArrow(painter, handleOf(map().cards[mDrag->hit.card], mDrag->hit.row), end, accent,
                        Qt::SolidLine);
        paintHandle(painter, mDrag->hit.card, mDrag->hit.row);
    } else if (mDrag->kind == Drag::Kind::Redirect) {
        paintLooseArrow(
            painter,
            handleOf(map().cards[map().arrows[mDrag->hit.arrow].from()], map().arrows[mDrag->hit.arrow].row),
            end, accent, Qt::SolidLine);
    }
}

void MapView::paintEvent(QPaintEvent *event)
{
    constexpr double leastForHandles = 0.25;
    QPainter painter(this);
    paintGround(painter, event->rect());
    painter.setTransform(mCamera.transform());
    const auto drawThumbnail = [this](QPainter &on, int screen, const QRectF &box) {
        mThumbnails.draw(on, screen, map().cards[screen].title, box);
    };
    paintMap(painter, mTransition.shown() ? *mTransition.shown() : map(),
             mCamera.transform().inverted().mapRect(QRectF(event->rect())),
             {colours(), mCamera.zoom(), drawThumbnail}, mMarks);

    painter.setRenderHint(QPainter::Antialiasing);
    if (mCamera.zoom() >= leastForHandles && !mWorkspace.play().isPlaying() && !mTransition.shown()) {
        if (mMarks.card >= 0)
            paintHandle(painter, mMarks.card, -1);
        if (mMarks.hoveredCard >= 0)
            paintHandle(painter, mMarks.hoveredCard, mMarks.hoveredRow);
    }
    paintDrag(painter);
}

} // namespace dotcell

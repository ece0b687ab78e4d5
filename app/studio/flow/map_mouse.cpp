#include "app/studio/flow/map_view.h"

#include <QApplication>
#include <QMouseEvent>
#include <QScopedValueRollback>

namespace dotcell {

namespace {

constexpr int edgeWidth = 24; // A drag that comes this near to the edge scrolls the map.
constexpr int edgeMillis = 16;

Qt::CursorShape cursorFor(const MapHit &hit)
{
    if (hit.isOnHandle || hit.row >= 0)
        return Qt::CrossCursor;
    if (hit.arrow >= 0)
        return Qt::PointingHandCursor;
    return hit.card >= 0 ? Qt::OpenHandCursor : Qt::ArrowCursor;
}

} // namespace

MapHit MapView::hitAt(QPointF pixel)
{
    mModel.refresh();
    return dotcell::hitAt(map(), mCamera.toPlane(pixel), mCamera.zoom());
}

void MapView::hover(const MapHit &hit)
{
    setCursor(cursorFor(hit));
    if (hit.card == mMarks.hoveredCard && hit.row == mMarks.hoveredRow && hit.arrow == mMarks.hoveredArrow)
        return;
    mMarks.hoveredCard = hit.card;
    mMarks.hoveredRow = hit.row;
    mMarks.hoveredArrow = hit.arrow;
    update();
}

void MapView::leaveEvent(QEvent * /*event*/)
{
    hover({});
}

/// The inspector then shows what was clicked: the screen, or the menu with that item.
void MapView::takeInHand(const MapHit &hit)
{
    const QScopedValueRollback ownDoing(mIsOwnDoing, true);
    std::optional<ScreenLink> link;
    ActionPlace place;
    if (hit.arrow >= 0) {
        link = mModel.firstLink(hit.arrow);
        place = link->place;
        if (place.cause == Cause::ShowWhen)
            place.screen = link->to;
    } else if (hit.card >= 0) {
        const MapCard &card = map().cards[hit.card];
        place = hit.row >= 0 ? card.rows[hit.row].place : ActionPlace{.screen = card.screen};
    }
    if (menuAt(mWorkspace.design(), place) && place.component.isEmpty()) {
        mWorkspace.showElement(place.screen, place.element, place.cause == Cause::Item ? place.item : -1);
    } else if (place.screen != anyScreen) {
        mWorkspace.stage().showScreen(place.screen);
        mWorkspace.selection().clear();
    }
    choose(link);
}

void MapView::mousePressEvent(QMouseEvent *event)
{
    if (mDrag)
        return cancelDrag();
    if (event->button() != Qt::LeftButton && event->button() != Qt::MiddleButton)
        return;
    mShowsWhole = false;
    mCamera.panBy({}); // Stops a glide.
    mTransition.finish();
    const MapHit hit = event->button() == Qt::LeftButton ? hitAt(event->position()) : MapHit{};
    Drag drag{.hit = hit, .start = mCamera.toPlane(event->position()), .pointer = event->position()};
    if (hit.arrow >= 0 && mModel.firstLink(hit.arrow).place.cause != Cause::ShowWhen) {
        drag.kind = Drag::Kind::Redirect;
    } else if (hit.isOnHandle || hit.row >= 0 ||
               (hit.card >= 0 && map().cards[hit.card].screen == anyScreen)) {
        drag.kind = Drag::Kind::Link;
    } else if (hit.card >= 0) {
        drag.kind = Drag::Kind::Move;
        const bool takesBranch = event->modifiers().testFlag(Qt::ShiftModifier);
        for (const int card : takesBranch ? branchOf(map(), hit.card) : std::vector{hit.card})
            drag.cards.emplace_back(card, map().cards[card].box.topLeft());
    }
    if (hit.card >= 0 || hit.arrow >= 0)
        takeInHand(hit);
    mDrag = drag;
}

void MapView::mouseMoveEvent(QMouseEvent *event)
{
    if (!mDrag)
        return hover(hitAt(event->position()));
    const QPointF step = event->position() - mDrag->pointer;
    if (!mDrag->hasBegun && step.manhattanLength() < QApplication::startDragDistance())
        return;
    mDrag->hasBegun = true;
    mDrag->pointer = event->position();
    if (mDrag->kind == Drag::Kind::Pan || mDrag->kind == Drag::Kind::Move)
        setCursor(Qt::ClosedHandCursor);
    if (mDrag->kind == Drag::Kind::Pan)
        return mCamera.panBy(step);
    continueDrag(*mDrag);
    if (!mEdgeTimer.isActive())
        mEdgeTimer.start(edgeMillis);
}

void MapView::continueDrag(Drag &drag)
{
    const QPointF pointer = mCamera.toPlane(drag.pointer);
    drag.target = drag.cards.size() > 1 ? -1 : screenCardAt(map(), pointer, drag.hit.card);
    if (drag.kind == Drag::Kind::Move) {
        const auto &[first, origin] = drag.cards.front();
        const QPointF shift = snapped(map(), first, origin + pointer - drag.start, mCamera.zoom()) - origin;
        CardCorners corners = drag.cards;
        for (auto &[card, corner] : corners)
            corner += shift;
        mModel.drag(corners);
    }
    update();
}

void MapView::scrollAtEdge()
{
    if (!mDrag)
        return mEdgeTimer.stop();
    const auto pull = [](double position, int size) {
        const double inside = std::clamp<double>(position, edgeWidth, std::max(edgeWidth, size - edgeWidth));
        return std::clamp<double>((inside - position) / 2, -edgeWidth, edgeWidth);
    };
    const QPointF step(pull(mDrag->pointer.x(), width()), pull(mDrag->pointer.y(), height()));
    if (!step.isNull()) {
        mCamera.panBy(step);
        continueDrag(*mDrag);
    }
}

void MapView::cancelDrag()
{
    mDrag.reset();
    mModel.invalidate();
    unsetCursor();
}

void MapView::mouseReleaseEvent(QMouseEvent *event)
{
    if (!mDrag)
        return;
    const Drag drag = *mDrag;
    mDrag.reset();
    if (drag.hasBegun)
        finishDrag(drag);
    else if (drag.hit == MapHit{} && event->button() == Qt::LeftButton)
        choose({});
    hover(hitAt(event->position()));
    update();
}

QPointF MapView::cornerOfNewCard(QPointF pointer) const
{
    return pointer - QPointF(0, map_size::header / 2);
}

// A card that is dropped on another is linked to it, since nobody wants the two in one place.
void MapView::finishDrag(const Drag &drag)
{
    const QPointF pointer = mCamera.toPlane(drag.pointer);
    const QPoint corner = cornerOfNewCard(pointer).toPoint();
    const bool isOnCard = dotcell::hitAt(map(), pointer, mCamera.zoom()).card >= 0;
    const bool hasPlace = drag.target >= 0 || !isOnCard;
    if (drag.kind == Drag::Kind::Move && drag.target < 0) {
        Document::MapPositions positions;
        for (const auto &[card, origin] : drag.cards)
            positions[card] = map().cards[card].box.topLeft().toPoint();
        mModel.invalidate();
        mWorkspace.document().placeScreens(std::move(positions), {Tr::tr("Move on the Map")});
    } else if (drag.kind == Drag::Kind::Move || (drag.kind == Drag::Kind::Link && hasPlace)) {
        link(drag.hit, drag.target, corner);
    } else if (drag.kind == Drag::Kind::Redirect && hasPlace) {
        redirect(drag.hit.arrow, drag.target, corner);
    }
}

void MapView::mouseDoubleClickEvent(QMouseEvent *event)
{
    if (event->button() != Qt::LeftButton)
        return;
    const MapHit hit = hitAt(event->position());
    if (hit.card >= 0 && map().cards[hit.card].screen != anyScreen) {
        takeInHand(hit);
        Q_EMIT editWanted();
    } else if (hit.arrow >= 0 && map().arrows[hit.arrow].to() >= 0) {
        goTo(map().arrows[hit.arrow].to());
    } else if (hit == MapHit{}) {
        addScreen(mCamera.toPlane(event->position()));
    }
}

void MapView::wheelEvent(QWheelEvent *event)
{
    constexpr double zoomPerUnit = 1.0015;
    mShowsWhole = false;
    const QPointF step =
        event->pixelDelta().isNull() ? QPointF(event->angleDelta()) / 1.5 : event->pixelDelta();
    if (event->modifiers().testFlag(Qt::ControlModifier))
        mCamera.zoomBy(std::pow(zoomPerUnit, event->angleDelta().y()), event->position());
    else
        mCamera.panBy(event->modifiers().testFlag(Qt::ShiftModifier) ? step.transposed() : step);
    if (mDrag && mDrag->hasBegun && mDrag->kind != Drag::Kind::Pan)
        continueDrag(*mDrag);
}

} // namespace dotcell

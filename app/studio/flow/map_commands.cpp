#include "app/studio/flow/map_view.h"

#include "app/studio/document/play_session.h"
#include "app/studio/flow/link_edits.h"
#include "app/studio/widgets/prompts.h"
#include "app/studio/widgets/theme.h"

#include <QKeyEvent>
#include <QMenu>
#include <QScopedValueRollback>

namespace dotcell {

namespace {

bool hangsOn(const FlowMap &map, int card, int ancestor)
{
    const std::vector<int> branch = branchOf(map, ancestor);
    return std::find(branch.begin(), branch.end(), card) != branch.end();
}

} // namespace

void MapView::link(const MapHit &from, int target, std::optional<QPoint> position)
{
    Document &document = mWorkspace.document();
    const MapCard card = map().cards[from.card];
    const bool leadsBack = target >= 0 && hangsOn(map(), from.card, target);
    const std::optional<ActionPlace> place =
        from.row >= 0 ? card.rows[from.row].place
                      : freeKeyOf(document.design(), mModel.flow(), card.screen, leadsBack);
    mModel.invalidate();
    if (!place)
        return mWorkspace.hint(Tr::tr("Every key has a use on “%1” already.").arg(card.title));
    if (target < 0 && document.design().screens.size() >= mostScreens)
        return;

    const QScopedValueRollback ownDoing(mIsOwnDoing, true);
    const QString name = place->cause == Cause::Item ? card.rows[from.row].label.toLower() : "screen";
    const UndoGroup group(document, target < 0 ? Tr::tr("Add Linked Screen") : Tr::tr("Link Screens"));
    const ScreenLink added =
        addLink(document, *place,
                target < 0 ? addScreenAt(document, name, position) : document.design().screens[target].name);
    if (target < 0)
        mWorkspace.stage().showScreen(static_cast<int>(document.design().screens.size()) - 1);
    choose(added);
}

void MapView::redirect(int arrow, int target, QPoint position)
{
    Document &document = mWorkspace.document();
    const std::vector<ScreenLink> links = mModel.linksOf(arrow);
    const MapArrow old = map().arrows[arrow];
    const Move move = old.move == Move::Back ? Move::Go : old.move;
    const QScopedValueRollback ownDoing(mIsOwnDoing, true);
    if (target >= 0) {
        redirectLinks(document, links, move, document.design().screens[target].name);
    } else if (document.design().screens.size() < mostScreens) {
        const UndoGroup group(document, Tr::tr("Add Linked Screen"));
        const QString name = old.other == missingScreen ? old.destination : "screen";
        redirectLinks(document, links, move, addScreenAt(document, name, position));
    }
    choose(links.front());
}

void MapView::addScreen(QPointF corner)
{
    const int count = static_cast<int>(mWorkspace.design().screens.size());
    if (count < mostScreens)
        addScreenAt(mWorkspace.document(), "screen", corner.toPoint());
    mWorkspace.stage().showScreen(count);
}

void MapView::renameScreen()
{
    const QString old = mWorkspace.screen().name;
    const std::optional<QString> name = askText(this, Tr::tr("Name of the screen"), old);
    if (!name)
        return;
    if (const Result<> renamed = mWorkspace.document().rename(NameKind::Screen, old, name->trimmed());
        !renamed)
        showError(this, Tr::tr("The screen was not renamed."), renamed.error());
}

void MapView::deleteChosen()
{
    mModel.refresh();
    if (chosenArrow() >= 0) {
        const std::vector<ScreenLink> links = mModel.linksOf(chosenArrow());
        choose({});
        removeLinks(mWorkspace.document(), links);
    } else if (mWorkspace.design().screens.size() == 1) {
        mWorkspace.hint(Tr::tr("A design keeps at least one screen."));
    } else {
        const QString name = mWorkspace.screen().name;
        mWorkspace.document().removeScreen(mWorkspace.moment().screen);
        mWorkspace.hintAtUsers(NameKind::Screen, name);
    }
    mModel.refresh();
}

void MapView::tidy()
{
    Document::MapPositions positions;
    for (int screen = 0; screen < std::ssize(mWorkspace.design().screens); ++screen)
        positions[screen] = std::nullopt;
    mWorkspace.document().placeScreens(std::move(positions), {Tr::tr("Tidy the Map")});
    fit();
}

// Null for a key that the map has no use for. In Play, the design has the plain keys.
std::function<void()> MapView::commandFor(const QKeyEvent &event)
{
    const int key = event.key();
    if (event.modifiers().testFlag(Qt::ControlModifier)) {
        if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus)
            return [this, key] { zoomBy(key == Qt::Key_Minus ? -1 : 1); };
        if (key == Qt::Key_0)
            return [this] { fit(); };
        return {};
    }
    if (key == Qt::Key_Escape && mDrag)
        return [this] { cancelDrag(); };
    if (mWorkspace.play().isPlaying() || mDrag || event.modifiers().testFlag(Qt::AltModifier))
        return {};
    const QHash<int, QPoint> directions{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    if (directions.contains(key)) {
        return [this, direction = directions[key]] {
            mWorkspace.stage().showScreen(neighbourOf(map(), mMarks.card, direction));
        };
    }
    switch (key) {
    case Qt::Key_Escape:
        return [this] { choose({}); };
    case Qt::Key_Return:
    case Qt::Key_Enter:
        return [this] { Q_EMIT editWanted(); };
    case Qt::Key_F2:
        return [this] { renameScreen(); };
    case Qt::Key_Delete:
    case Qt::Key_Backspace:
        return [this] { deleteChosen(); };
    case Qt::Key_Space:
        return [this] { chooseNextArrow(); };
    default:
        return {};
    }
}

void MapView::chooseNextArrow()
{
    const int count = static_cast<int>(map().arrows.size());
    for (int step = 1; step <= count; ++step) {
        const int arrow = (chosenArrow() + step) % count;
        if (map().arrows[arrow].from() == mMarks.card)
            return choose(mModel.firstLink(arrow));
    }
}

void MapView::keyPressEvent(QKeyEvent *event)
{
    const std::function<void()> command = commandFor(*event);
    if (!command)
        return QWidget::keyPressEvent(event);
    mModel.refresh();
    command();
}

void MapView::contextMenuEvent(QContextMenuEvent *event)
{
    const MapHit hit =
        event->reason() == QContextMenuEvent::Mouse ? hitAt(event->pos()) : MapHit{.card = mMarks.card};
    takeInHand(hit);
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (hit.arrow >= 0) {
        menu->addAction(icon("delete"), Tr::tr("&Delete Link"), this, &MapView::deleteChosen);
    } else if (hit.card >= 0) {
        menu->addAction(icon("add"), Tr::tr("New &Linked Screen"), this, [this, hit] { link(hit, -1, {}); });
    } else {
        menu->addAction(icon("add"), Tr::tr("&New Screen"), this,
                        [this, corner = mCamera.toPlane(event->pos())] { addScreen(corner); });
        menu->addAction(icon("tidy"), Tr::tr("&Tidy the Map"), this, &MapView::tidy);
    }
    if (const int screen = hit.card < 0 ? anyScreen : map().cards[hit.card].screen; screen != anyScreen) {
        Document &document = mWorkspace.document();
        menu->addAction(icon("rename"), Tr::tr("&Rename Screen…"), this, &MapView::renameScreen);
        menu->addAction(Tr::tr("Make It the &First Screen"), this,
                        [&document, screen] { document.moveScreen(screen, 0); })
            ->setEnabled(screen != 0);
        menu->addAction(Tr::tr("Place It &Automatically"), this,
                        [&document, screen] {
                            document.placeScreens({{screen, std::nullopt}}, {Tr::tr("Tidy the Map")});
                        })
            ->setEnabled(mWorkspace.screen().mapPosition.has_value());
        menu->addAction(icon("delete"), Tr::tr("&Delete Screen"), this, &MapView::deleteChosen);
    }
    // Its entries hold positions in the map as it is now.
    connect(&mModel, &MapModel::rebuilding, menu, &QWidget::close);
    menu->popup(event->globalPos());
}

} // namespace dotcell

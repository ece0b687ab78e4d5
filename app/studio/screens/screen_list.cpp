#include "app/studio/screens/screen_list.h"

#include "app/studio/document/play_session.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/name_list.h"
#include "app/studio/widgets/thumbnails.h"
#include "core/preview/preview.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace dotcell {

namespace {

constexpr QSize thumbnailRoom(192, 76);

class PictureAbove : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        return {1, QStyledItemDelegate::sizeHint(option, index).height() + 2 * margin};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        QStyleOptionViewItem inset = option;
        inset.rect.adjust(0, margin, 0, -margin);
        inset.state &= ~QStyle::State_HasFocus;
        if (option.state & QStyle::State_Selected)
            painter->fillRect(option.rect, option.palette.highlight());
        QStyledItemDelegate::paint(painter, inset, index);
    }

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        option->decorationPosition = QStyleOptionViewItem::Top;
        option->displayAlignment = Qt::AlignCenter;
    }

private:
    static constexpr int margin = 3;
};

void addScreen(Workspace &workspace, Screen screen)
{
    screen.name = workspace.document().freeName(NameKind::Screen, screen.name);
    if (workspace.design().screens.size() < mostScreens)
        workspace.document().insertScreen(workspace.moment().screen + 1, std::move(screen));
    workspace.selection().select({}, {});
    workspace.hints().wantCanvas();
}

} // namespace

QWidget *makeScreenList(Workspace &workspace)
{
    const auto picture = [&workspace](int row, const QString &) {
        const Moment &now = workspace.moment();
        const Moment moment{.screen = row,
                            .language = now.language,
                            .numbers = now.numbers,
                            .texts = now.texts,
                            .lists = now.lists};
        const bool isInHand = row == workspace.moment().screen && workspace.play().isPlaying();
        return thumbnailOf(isInHand ? workspace.stage().frame()
                                    : upright(previewOf(workspace.compiler(), moment)),
                           workspace.module(), thumbnailRoom);
    };
    auto *list = new NameList(workspace.document(), NameKind::Screen,
                              {Tr::tr("Screens"), Tr::tr("New Screen"), {}}, picture);
    QListView *view = &list->view();
    view->setIconSize(thumbnailRoom);
    view->setItemDelegate(new PictureAbove(view));
    view->setVerticalScrollMode(QListView::ScrollPerPixel);
    view->setMinimumWidth(thumbnailRoom.width() + 26);

    const auto current = [&workspace] { return workspace.moment().screen; };
    const auto add = [&workspace] { addScreen(workspace, {"screen"}); };
    const auto remove = [&workspace, current] {
        if (workspace.design().screens.size() == 1)
            workspace.hint(Tr::tr("A design keeps at least one screen."));
        const QString name = workspace.screen().name;
        workspace.document().removeScreen(current());
        if (!workspace.design().findScreen(name))
            workspace.hintAtUsers(NameKind::Screen, name);
    };
    const auto mover = [&workspace, current](int by) {
        return [&workspace, current, by] { workspace.document().moveScreen(current(), current() + by); };
    };
    const auto shower = [&workspace, current](int by) {
        return [&workspace, current, by] { workspace.stage().showScreen(current() + by); };
    };
    QAction *duplicate =
        makeAction(list, "duplicate", Tr::tr("D&uplicate Screen"), QKeySequence("Ctrl+Shift+D"),
                   [&workspace] { addScreen(workspace, workspace.screen()); });
    list->addTool(iconButton(duplicate));
    list->addActions(
        {makeAction(list, "add", Tr::tr("&New Screen"), QKeySequence("Ctrl+T"), add), duplicate,
         makeAction(list, "rename", Tr::tr("&Rename Screen"), {}, [list] { list->renameCurrent(); }),
         makeAction(list, "delete", Tr::tr("&Delete Screen"), {}, remove),
         makeAction(list, {}, Tr::tr("Move Screen U&p"), QKeySequence("Ctrl+PgUp"), mover(-1)),
         makeAction(list, {}, Tr::tr("Move Screen D&own"), QKeySequence("Ctrl+PgDown"), mover(1)),
         makeAction(list, "up", Tr::tr("Pre&vious Screen"), QKeySequence("PgUp"), shower(-1)),
         makeAction(list, "down", Tr::tr("Ne&xt Screen"), QKeySequence("PgDown"), shower(1))});

    QObject::connect(list, &NameList::addWanted, list, add);
    QObject::connect(list, &NameList::deleteWanted, list, remove);
    QObject::connect(list, &NameList::chosen, list,
                     [&workspace, list] { workspace.stage().showScreen(list->currentRow()); });
    QObject::connect(&workspace.selection(), &Selection::changed, list,
                     [list, current] { list->choose(current()); });
    QObject::connect(&workspace.stage(), &Stage::previewChanged, view->viewport(),
                     qOverload<>(&QWidget::update));
    return list;
}

} // namespace dotcell

#include "app/studio/inspector/row_list.h"

#include "app/studio/inspector/value_field.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/theme.h"
#include "core/flow/wording.h"

#include <QPainter>
#include <QResizeEvent>
#include <QStyledItemDelegate>

namespace dotcell {

namespace {

constexpr int summaryRole = Qt::UserRole;
constexpr int rowHeight = 22;
constexpr int mostRowsShown = 7;

QString iconOf(RowKind kind)
{
    return QStringList{"grip",       "number",   "choice", "options", "clock",
                       "text-field", "language", "eye",    "submenu", "bolt"}
        .at(static_cast<int>(kind));
}

QString hintOf(RowKind kind)
{
    return QStringList{{},
                       Tr::tr("A setting that the user turns up and down."),
                       Tr::tr("A setting that OK switches on and off."),
                       Tr::tr("A setting with a label for each value."),
                       Tr::tr("A time that the user sets part by part."),
                       Tr::tr("A text that the user enters letter by letter."),
                       Tr::tr("Lets the user pick the design's language."),
                       Tr::tr("Shows a value from the firmware."),
                       Tr::tr("Opens a new screen with a menu of its own."),
                       Tr::tr("Tells the firmware to do something.")}
        .at(static_cast<int>(kind));
}

/// Draws a row's value or action at its right, quietly.
class WithSummary : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem & /*option*/, const QModelIndex & /*index*/) const override
    {
        return {1, rowHeight};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::paint(painter, option, index);
        const int labelWidth = option.fontMetrics.horizontalAdvance(index.data().toString());
        const QRect room = option.rect.adjusted(option.decorationSize.width() + labelWidth + 20, 0, -6, 0);
        const bool isChosen = option.state.testFlag(QStyle::State_Selected);
        painter->setPen(
            option.palette.color(isChosen ? QPalette::HighlightedText : QPalette::PlaceholderText));
        painter->drawText(
            room, Qt::AlignRight | Qt::AlignVCenter,
            option.fontMetrics.elidedText(index.data(summaryRole).toString(), Qt::ElideRight, room.width()));
    }
};

/// Three buttons abreast, or as many as their words leave room for.
class ButtonGrid : public QWidget
{
public:
    explicit ButtonGrid(const QList<QWidget *> &buttons) : mButtons(buttons)
    {
        QFont small = font();
        small.setPointSizeF(small.pointSizeF() * 0.94);
        setFont(small);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        mGrid->setContentsMargins({});
        mGrid->setSpacing(2);
        arrange(mostColumns);
    }

protected:
    void resizeEvent(QResizeEvent *event) override
    {
        if (event->size().width() == event->oldSize().width())
            return;
        int columns = mostColumns;
        for (arrange(columns); columns > 1 && mGrid->minimumSize().width() > width();)
            arrange(--columns);
    }

private:
    static constexpr int mostColumns = 3;

    void arrange(int columns)
    {
        for (QWidget *button : std::as_const(mButtons))
            mGrid->removeWidget(button);
        for (int place = 0; place < mButtons.size(); ++place)
            mGrid->addWidget(mButtons[place], place / columns, place % columns);
    }

    QList<QWidget *> mButtons;
    QGridLayout *mGrid = new QGridLayout(this);
};

} // namespace

QString rowKindTitle(RowKind kind)
{
    return QStringList{Tr::tr("Label only"), Tr::tr("Number"), Tr::tr("Toggle"),   Tr::tr("Choice"),
                       Tr::tr("Time"),       Tr::tr("Text"),   Tr::tr("Language"), Tr::tr("Reading"),
                       Tr::tr("Submenu"),    Tr::tr("Action")}
        .at(static_cast<int>(kind));
}

class RowList::Model : public QAbstractListModel
{
public:
    Model(Workspace &workspace, QObject *parent) : QAbstractListModel(parent), mWorkspace(workspace)
    {
        for (int kind = 0; kind < rowKindCount; ++kind)
            mIcons << icon(iconOf(static_cast<RowKind>(kind)));
    }

    void setItems(const std::vector<MenuItem> &items)
    {
        const bool isResized = items.size() != mItems.size();
        if (isResized)
            beginResetModel();
        mItems = items;
        if (isResized)
            endResetModel();
    }

    int rowCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(mItems.size());
    }

    QVariant data(const QModelIndex &index, int role) const override
    {
        const MenuItem &item = mItems[index.row()];
        const Design &design = mWorkspace.design();
        const Wording wording(design, mWorkspace.moment().language);
        if (role == Qt::DisplayRole)
            return wording.text(item.label);
        if (role == Qt::DecorationRole && index.row() == mWorkspace.selection().item())
            return icon(iconOf(kindOf(item, design)), Qt::white); // As the text of a selected row.
        if (role == Qt::DecorationRole)
            return mIcons[static_cast<int>(kindOf(item, design))];
        if (role != summaryRole && role != Qt::ToolTipRole)
            return {};
        QStringList parts;
        if (design.variables.contains(item.variable()))
            parts << wording.value(item.variable(), sampleOf(design.variables[item.variable()]));
        if (!item.action.empty())
            parts << wording.action(item.action);
        if (!item.when.isEmpty())
            parts << wording.when(item.when);
        return role == summaryRole ? parts.join(", ") : plainTip(parts.join(", "));
    }

    Qt::ItemFlags flags(const QModelIndex &index) const override
    {
        return index.isValid() ? Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsDragEnabled
                               : Qt::ItemIsDropEnabled;
    }

    Qt::DropActions supportedDropActions() const override { return Qt::MoveAction; }

    bool moveRows(const QModelIndex & /*parent*/, int from, int /*count*/, const QModelIndex & /*target*/,
                  int before) override
    {
        dotcell::moveRow(mWorkspace, from, before > from ? before - 1 : before);
        return true;
    }

private:
    Workspace &mWorkspace;
    std::vector<MenuItem> mItems;
    QList<QIcon> mIcons;
};

RowList::RowList(Workspace &workspace) : mWorkspace(workspace), mModel(new Model(workspace, this))
{
    named(mView, Tr::tr("Rows"))->setModel(mModel);
    mView->setItemDelegate(new WithSummary(mView));
    mView->setIconSize({15, 15});
    mView->setUniformItemSizes(true);
    mView->setDragDropMode(QListView::InternalMove);
    mView->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    mView->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    addRowActions();
    QVBoxLayout *column = columnIn(this);
    column->setContentsMargins({});
    column->setSpacing(3);
    column->addWidget(makeAdders());
    column->addWidget(mView);
    connect(mView->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex &row) {
                if (mIsFilling || !row.isValid() || !selectedMenu(mWorkspace))
                    return;
                mWorkspace.stage().showItem(*selectedMenu(mWorkspace), row.row());
                chooseRow(mWorkspace, row.row());
            });
    connect(mView, &QListView::doubleClicked, this, &RowList::labelWanted);
}

void RowList::addRowActions()
{
    const auto chosen = [this] { return mWorkspace.selection().item(); };
    const auto mover = [this, chosen](int by) {
        return [this, chosen, by] {
            if (chosen() >= 0)
                moveRow(mWorkspace, chosen(), chosen() + by);
        };
    };
    mView->addActions({makeAction(this, "up", Tr::tr("Move Row Up"), QKeySequence("Ctrl+Up"), mover(-1)),
                       makeAction(this, "down", Tr::tr("Move Row Down"), QKeySequence("Ctrl+Down"), mover(1)),
                       makeAction(this, "delete", Tr::tr("Delete Row"), QKeySequence::Delete,
                                  [this, chosen] { removeRow(mWorkspace, chosen()); })});
    for (QAction *action : mView->actions())
        action->setShortcutContext(Qt::WidgetShortcut);
    mView->setContextMenuPolicy(Qt::ActionsContextMenu);
}

QWidget *RowList::makeAdders()
{
    QList<QWidget *> buttons;
    for (int place = 0; place < rowKindCount - 1; ++place) {
        const auto kind = static_cast<RowKind>(place + 1);
        QToolButton *button = makeButton(iconOf(kind), rowKindTitle(kind), [this, kind] {
            addRow(mWorkspace, kind);
            Q_EMIT labelWanted();
        });
        named(button, Tr::tr("Add Row: %1").arg(rowKindTitle(kind)));
        button->setToolTip(button->accessibleName() + '\n' + hintOf(kind));
        button->setIconSize({14, 14});
        button->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
        buttons << button;
    }
    return new ButtonGrid(buttons);
}

void RowList::display()
{
    const Menu *menu = selectedMenu(mWorkspace);
    mIsFilling = true;
    mModel->setItems(menu ? menu->items : std::vector<MenuItem>());
    mView->setCurrentIndex(mModel->index(mWorkspace.selection().item()));
    mIsFilling = false;
    mView->setFixedHeight(std::clamp(mModel->rowCount({}), 2, mostRowsShown) * rowHeight +
                          2 * mView->frameWidth());
    mView->viewport()->update();
}

} // namespace dotcell

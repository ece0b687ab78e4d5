#include "app/studio/widgets/name_list.h"

#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/fields.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/prompts.h"
#include "app/studio/widgets/thumbnails.h"

#include <QMimeData>
#include <QTimer>

namespace dotcell {

class NameList::Model : public QAbstractListModel
{
public:
    Model(NameList &list, Document &document, NameKind kind, Picture picture)
        : QAbstractListModel(&list), mList(list), mDocument(document), mKind(kind),
          mPicture(std::move(picture))
    {
    }

    const QStringList &names() const { return mNames; }

    void reload()
    {
        beginResetModel();
        mNames = mDocument.names(mKind);
        endResetModel();
    }

    int rowCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : static_cast<int>(mNames.size());
    }

    QVariant data(const QModelIndex &index, int role) const override
    {
        if (role == Qt::DecorationRole && mPicture)
            return untinted(mPicture(index.row(), mNames[index.row()]));
        return role == Qt::DisplayRole || role == Qt::EditRole ? mNames[index.row()] : QVariant();
    }

    Qt::ItemFlags flags(const QModelIndex &index) const override
    {
        return index.isValid()
                   ? Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable | Qt::ItemIsDragEnabled
                   : Qt::ItemIsDropEnabled;
    }

    // Renaming resets this model, which must wait until the view has closed its editor.
    bool setData(const QModelIndex &index, const QVariant &value, int /*role*/) override
    {
        QTimer::singleShot(0, this, [this, from = mNames[index.row()], to = value.toString().trimmed()] {
            if (const auto renamed = mDocument.rename(mKind, from, to); !renamed)
                showError(&mList, Tr::tr("The name was not changed."), renamed.error());
        });
        return true;
    }

    Qt::DropActions supportedDropActions() const override
    {
        return mKind == NameKind::Screen ? Qt::MoveAction : Qt::CopyAction;
    }

    QMimeData *mimeData(const QModelIndexList &indexes) const override
    {
        QMimeData *data = QAbstractListModel::mimeData(indexes);
        if (data && mKind == NameKind::Glyph)
            data->setData(glyphMimeType, mNames[indexes.front().row()].toUtf8());
        return data;
    }

    bool moveRows(const QModelIndex & /*parent*/, int from, int /*count*/, const QModelIndex & /*target*/,
                  int before) override
    {
        mDocument.moveScreen(from, before > from ? before - 1 : before);
        return true;
    }

private:
    NameList &mList;
    Document &mDocument;
    NameKind mKind;
    Picture mPicture;
    QStringList mNames;
};

NameList::NameList(Document &document, NameKind kind, const Texts &texts, Picture picture)
    : mModel(new Model(*this, document, kind, std::move(picture)))
{
    setAccessibleName(texts.title);
    named(mView, texts.title)->setModel(mModel);
    mView->setUniformItemSizes(true);
    mView->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    mView->setDragDropMode(kind == NameKind::Screen  ? QListView::InternalMove
                           : kind == NameKind::Glyph ? QListView::DragOnly
                                                     : QListView::NoDragDrop);
    setEmptyNote(mView, texts.whenEmpty);
    QAction *rename = makeAction(this, "rename", Tr::tr("Rename"), {}, [this] { renameCurrent(); });
    QAction *remove =
        makeAction(this, "delete", Tr::tr("Delete"), QKeySequence::Delete, [this] { Q_EMIT deleteWanted(); });
    remove->setShortcutContext(Qt::WidgetShortcut);
    mView->addActions({rename, remove});
    mView->setContextMenuPolicy(Qt::ActionsContextMenu);
    mTools = rowOf({makeButton("add", texts.add, [this] { Q_EMIT addWanted(); }), nullptr, iconButton(rename),
                    iconButton(remove)});
    QVBoxLayout *layout = columnIn(this);
    layout->addWidget(mView);
    layout->addLayout(mTools);

    connect(mView->selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this] {
        if (!mIsRefilling)
            Q_EMIT chosen();
    });
    connect(&document, &Document::namesChanged, this, &NameList::refill);
    connect(&document, &Document::changed, mView->viewport(), qOverload<>(&QWidget::update));
    connect(&document, &Document::checked, mView->viewport(), qOverload<>(&QWidget::update));
    refill();
}

void NameList::choose(int row)
{
    if (row >= 0)
        mView->setCurrentIndex(mModel->index(row));
}

void NameList::choose(const QString &name)
{
    choose(static_cast<int>(mModel->names().indexOf(name)));
}

// The chosen name stays so. If it has gone, the one that is new takes over, or else its neighbour.
void NameList::refill()
{
    const QString name = current();
    const int row = std::max(0, currentRow());
    const QSet<QString> before(mModel->names().begin(), mModel->names().end());
    mIsRefilling = true;
    mModel->reload();
    const QStringList &names = mModel->names();
    const auto added = std::find_if(names.begin(), names.end(),
                                    [&before](const QString &each) { return !before.contains(each); });
    choose(std::min(row, static_cast<int>(names.size()) - 1));
    choose(names.contains(name) || added == names.end() ? name : *added);
    mIsRefilling = false;
    for (QAction *action : mView->actions())
        action->setEnabled(!names.isEmpty());
}

} // namespace dotcell

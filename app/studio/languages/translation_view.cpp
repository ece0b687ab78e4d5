#include "app/studio/languages/translation_view.h"

#include "app/studio/canvas/glyph_offer.h"
#include "app/studio/document/play_session.h"
#include "app/studio/languages/translation_model.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/fields.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QStyledItemDelegate>
#include <QTableView>

namespace dotcell {

namespace {

/// Shows the text on the canvas, at values that bring it into view.
void showText(Workspace &workspace, const TextPlace &place)
{
    const Design &design = workspace.design();
    const auto host = hostOf(design, place);
    if (!host)
        return;
    const Placed &placed = host->placed;
    Stage &stage = workspace.stage();
    workspace.showElement(host->screen, placed.owner, placed.component.isEmpty() ? host->entry : -1);
    if (!placed.component.isEmpty()) {
        stage.tryCondition(placed.when);
        const auto *choice = std::get_if<Choice>(&placed.element->body);
        if (const auto *menu = std::get_if<Menu>(&placed.element->body))
            stage.showItem(*menu, host->entry);
        else if (choice && host->entry >= 0)
            stage.tryNumber(choice->variable, choice->options[host->entry].from);
    }
    if (place.site.owner == Site::Owner::Variable && place.entry >= 0) {
        const Bounds range = design.rangeOf(design.variables.value(place.site.name));
        if (place.entry <= qint64{range.max} - range.min)
            stage.tryNumber(place.site.name, range.min + place.entry);
    }
}

class TextDelegate : public QStyledItemDelegate
{
public:
    TextDelegate(Workspace &workspace, QObject *parent) : QStyledItemDelegate(parent), mWorkspace(workspace)
    {
    }

    QWidget *createEditor(QWidget *parent, const QStyleOptionViewItem & /*option*/,
                          const QModelIndex & /*index*/) const override
    {
        auto *field = new QLineEdit(parent);
        field->setFrame(false);
        offerGlyphs(field, mWorkspace);
        return field;
    }

protected:
    // While glyphs are on offer, Enter and Esc are for them and do not close the editor.
    bool eventFilter(QObject *editor, QEvent *event) override
    {
        const bool isKey = event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
        if (isKey &&
            std::ranges::any_of(static_cast<QWidget *>(editor)->window()->findChildren<GlyphOffer *>(),
                                &QWidget::isVisible))
            return false;
        return QStyledItemDelegate::eventFilter(editor, event);
    }

private:
    Workspace &mWorkspace;
};

class TranslationTable : public QTableView
{
public:
    TranslationTable(Workspace &workspace, TranslationModel *model) : mWorkspace(workspace), mModel(model)
    {
        setModel(mModel);
        setItemDelegate(new TextDelegate(workspace, this));
        setSelectionMode(SingleSelection);
        setTabKeyNavigation(false);
        setCornerButtonEnabled(false);
        setWordWrap(false);
        horizontalHeader()->setMinimumSectionSize(130);
        horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
        verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
        verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    }

protected:
    void showEvent(QShowEvent * /*event*/) override { mModel->setActive(true); }
    void hideEvent(QHideEvent * /*event*/) override
    {
        if (mHasTried)
            mWorkspace.stage().forgetValues();
        mHasTried = false;
        mModel->setActive(false);
    }

    // The base class would also refill an open editor, and drop what is being typed there.
    void dataChanged(const QModelIndex & /*first*/, const QModelIndex & /*last*/,
                     const QList<int> & /*roles*/) override
    {
        viewport()->update();
    }

    // The base class would choose the first cell, so that the focus passing through would change the screen.
    void focusInEvent(QFocusEvent *event) override
    {
        currentIndex().isValid() ? QTableView::focusInEvent(event) : viewport()->update();
    }

    // Enter in an editor closes it with this hint.
    void closeEditor(QWidget *editor, QAbstractItemDelegate::EndEditHint hint) override
    {
        QTableView::closeEditor(editor, hint);
        if (hint == QAbstractItemDelegate::SubmitModelCache)
            moveDown();
    }

    void keyPressEvent(QKeyEvent *event) override
    {
        if (state() != EditingState && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
            moveDown();
        else
            QTableView::keyPressEvent(event);
    }

    // A running design is left to run; it only changes its language.
    void currentChanged(const QModelIndex &current, const QModelIndex &previous) override
    {
        QTableView::currentChanged(current, previous);
        if (!current.isValid())
            return;
        mWorkspace.stage().showLanguage(current.column());
        if (mWorkspace.play().isPlaying())
            return;
        mHasTried = true;
        showText(mWorkspace, TextPlace(mModel->placeOf(current.row())));
    }

private:
    void moveDown() { setCurrentIndex(moveCursor(MoveDown, {})); }

    Workspace &mWorkspace;
    TranslationModel *mModel;
    bool mHasTried = false; ///< Values, to bring a text into view.
};

QHBoxLayout *makeFilterRow(TranslationModel *model, QWidget *view)
{
    QLineEdit *search = searchField(Tr::tr("Search texts"));
    view->setFocusProxy(search);
    auto *scope = named(new QComboBox, Tr::tr("Texts to list"));
    scope->addItems({Tr::tr("With words"), Tr::tr("Untranslated"), Tr::tr("All texts")});
    scope->setToolTip(
        Tr::tr("Texts without a letter, and those that all languages share, need no translation."));
    auto *joins = named(new QCheckBox(Tr::tr("Join equal")), Tr::tr("Join equal"));
    joins->setToolTip(Tr::tr("A text that stands in several places gets one row, and is translated once."));
    joins->setChecked(true);
    const auto filter = [=] {
        model->setFilter({static_cast<TranslationModel::Filter::Scope>(scope->currentIndex()),
                          search->text().trimmed(), joins->isChecked()});
    };
    QObject::connect(search, &QLineEdit::textChanged, model, filter);
    QObject::connect(scope, &QComboBox::currentIndexChanged, model, filter);
    QObject::connect(joins, &QCheckBox::toggled, model, filter);
    return rowOf({search, scope, joins});
}

} // namespace

QWidget *makeTranslationView(Workspace &workspace, const QList<QAction *> &languageActions)
{
    auto *view = new QWidget;
    auto *model = new TranslationModel(workspace.document(), view);
    QHBoxLayout *top = makeFilterRow(model, view);
    top->addSpacing(12);
    for (QAction *action : languageActions) {
        QToolButton *button = iconButton(action);
        if (action == languageActions.front()) {
            button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
            button->setAutoRaise(false);
        }
        top->addWidget(button);
    }
    auto *table = named(new TranslationTable(workspace, model), Tr::tr("Translations"));
    setEmptyNote(table, Tr::tr("No text to list. Those that you type on a screen appear here, with a column "
                               "for each language."));
    QVBoxLayout *column = columnIn(view);
    column->addLayout(top);
    column->addWidget(table);
    return view;
}

} // namespace dotcell

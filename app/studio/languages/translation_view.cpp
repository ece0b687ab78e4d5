#include "app/studio/languages/translation_view.h"

#include "app/studio/languages/translation_model.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/fields.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"

#include <QHeaderView>
#include <QTableView>

namespace dotcell {

namespace {

class TranslationTable : public QTableView
{
public:
    explicit TranslationTable(Workspace &workspace)
        : mWorkspace(workspace), mModel(new TranslationModel(workspace.document(), this))
    {
        setModel(mModel);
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
        if (std::exchange(mHasTried, false))
            mWorkspace.stage().forgetValues();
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

    void currentChanged(const QModelIndex &current, const QModelIndex &previous) override
    {
        QTableView::currentChanged(current, previous);
        if (!current.isValid())
            return;
        const TranslationModel::Place place = mModel->placeOf(current.row());
        mWorkspace.stage().showScreen(place.screen);
        mWorkspace.stage().showLanguage(current.column());
        mWorkspace.selection().moveCaret(mWorkspace.sheet().boxes()[place.element].topLeft(), place.element);
        const Element::Body &body = mWorkspace.screen().elements[place.element].body;
        mHasTried = mHasTried || std::holds_alternative<Choice>(body) || std::holds_alternative<Menu>(body);
        if (const auto *choice = std::get_if<Choice>(&body))
            mWorkspace.stage().tryNumber(choice->variable, choice->options[place.text].from);
        else if (const auto *menu = std::get_if<Menu>(&body))
            mWorkspace.stage().tryNumber(menu->variable, place.text);
    }

private:
    Workspace &mWorkspace;
    TranslationModel *mModel;
    bool mHasTried = false; ///< A value, to bring a label into view.
};

} // namespace

QWidget *makeTranslationView(Workspace &workspace, const QList<QAction *> &languageActions)
{
    auto *table = named(new TranslationTable(workspace), Tr::tr("Translations"));
    setEmptyNote(
        table, Tr::tr("Every text that you type on a screen appears here, with a column for each language."));
    const auto textButton = [](QAction *action) {
        QToolButton *button = iconButton(action);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setAutoRaise(false);
        return button;
    };
    auto *view = new QWidget;
    QVBoxLayout *column = columnIn(view);
    column->addWidget(table);
    column->addLayout(
        rowOf({textButton(languageActions[0]), iconButton(languageActions[1]), iconButton(languageActions[2]),
               nullptr, textButton(languageActions[3]), textButton(languageActions[4])}));
    return view;
}

} // namespace dotcell

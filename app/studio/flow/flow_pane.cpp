#include "app/studio/flow/flow_pane.h"

#include "app/studio/flow/link_bar.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/fields.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/theme.h"

namespace dotcell {

FlowPane::FlowPane(Workspace &workspace, QAction *extra)
    : mWorkspace(workspace), mView(new MapView(workspace))
{
    new LinkBar(workspace, *mView);
    setFocusProxy(mView);
    QToolButton *extraButton = iconButton(extra);
    extraButton->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    QHBoxLayout *tools =
        rowOf({makeSearch(),
               makeCounter(Tr::tr("Next unreachable screen"), problemIcon(false), Tr::tr("Unreachable: %1"),
                           [](const MapCard &card) { return !card.isReached; }),
               makeCounter(Tr::tr("Next dead end"), problemIcon(true), Tr::tr("Dead ends: %1"),
                           [](const MapCard &card) { return card.isDeadEnd; }),
               nullptr, iconButton("tidy", Tr::tr("Tidy the Map"), [this] { mView->tidy(); }),
               iconButton("zoom-out", Tr::tr("Zoom Out of the Map"), [this] { mView->zoomBy(-1); }),
               iconButton("zoom-in", Tr::tr("Zoom into the Map"), [this] { mView->zoomBy(1); }),
               iconButton("fit", Tr::tr("Show the Whole Map"), [this] { mView->fit(); }), extraButton});
    tools->setContentsMargins(6, 2, 2, 2);
    tools->setSpacing(2);

    QVBoxLayout *column = columnIn(this);
    column->setContentsMargins(0, 2, 0, 0);
    column->setSpacing(2);
    column->addLayout(tools);
    column->addWidget(mView, 1);
}

QWidget *FlowPane::makeSearch()
{
    QLineEdit *search = searchField(Tr::tr("Find a screen or row"));
    search->setMaximumWidth(200);
    const auto matches = [search](const MapCard &card) {
        const auto has = [search](const QString &text) {
            return text.contains(search->text(), Qt::CaseInsensitive);
        };
        return !search->text().isEmpty() &&
               (has(card.title) || std::any_of(card.rows.begin(), card.rows.end(),
                                               [&has](const MapRow &row) { return has(row.label); }));
    };
    connect(search, &QLineEdit::returnPressed, this, [this, matches] { goToNext(matches); });
    connect(search, &QLineEdit::textEdited, this, [this, search, matches] {
        mView->model().refresh();
        if (const std::optional<int> screen = mWorkspace.design().findScreen(search->text()))
            mView->goTo(*screen);
        else if (!matches(mView->map().cards[mWorkspace.moment().screen]))
            goToNext(matches);
    });
    return search;
}

QToolButton *FlowPane::makeCounter(const QString &name, const QIcon &mark, const QString &caption,
                                   Fault hasFault)
{
    QToolButton *button = iconButton("warning", name, [this, hasFault] { goToNext(hasFault); });
    button->setIcon(mark);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setMinimumWidth(28);
    button->hide();
    connect(&mView->model(), &MapModel::rebuilt, button, [this, button, caption, hasFault] {
        const auto count = std::count_if(mView->map().cards.begin(), mView->map().cards.end(), hasFault);
        button->setText(caption.arg(count));
        button->setVisible(count > 0);
    });
    return button;
}

void FlowPane::goToNext(const std::function<bool(const MapCard &)> &isWanted)
{
    mView->model().refresh();
    const int count = static_cast<int>(mWorkspace.design().screens.size());
    for (int step = 1; step <= count; ++step) {
        const int screen = (mWorkspace.moment().screen + step) % count;
        if (isWanted(mView->map().cards[screen]))
            return mView->goTo(screen);
    }
}

} // namespace dotcell

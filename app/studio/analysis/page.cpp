#include "app/studio/analysis/page.h"

#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"

#include <QAbstractItemModel>

namespace dotcell {

Scope AnalysisPage::scopeOf(std::optional<int> screen) const
{
    Moment moment = mWorkspace.moment();
    moment.screen = screen.value_or(0);
    moment.millis = 0;
    return {moment, screen.has_value()};
}

ScreenBox::ScreenBox(const QString &none) : mFirstScreen(none.isEmpty() ? 0 : 1)
{
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(std::max(16, static_cast<int>(none.size()) - 6));
    if (!none.isEmpty())
        addItem(none);
}

void ScreenBox::list(const Design &design)
{
    const std::optional<int> chosen = screen() ? design.findScreen(currentText()) : std::nullopt;
    QStringList names;
    for (const Screen &each : design.screens)
        names << each.name;
    model()->removeRows(mFirstScreen, count() - mFirstScreen);
    addItems(names);
    setCurrentIndex(chosen ? *chosen + mFirstScreen : 0);
}

std::optional<int> ScreenBox::screen() const
{
    return currentIndex() >= mFirstScreen ? std::optional(currentIndex() - mFirstScreen) : std::nullopt;
}

QWidget *labelled(const QString &text, QWidget *control)
{
    QLabel *label = plainLabel(text);
    label->setWordWrap(false);
    auto *pair = new QWidget;
    pair->setLayout(rowOf({label, named(control, text)}));
    pair->layout()->setContentsMargins(2, 0, 8, 0);
    pair->layout()->setSpacing(6);
    return pair;
}

} // namespace dotcell

#include "app/studio/widgets/banner.h"

#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/theme.h"
#include "core/support/result.h"

namespace dotcell {

Banner::Banner() : mRow(rowOf({named(mText, Tr::tr("Notice"))}))
{
    mRow->setContentsMargins(10, 5, 6, 5);
    mRow->setStretch(0, 1);
    setLayout(mRow);
    setAutoFillBackground(true);
    hide();
}

void Banner::offer(const QString &text, const std::vector<Answer> &answers, QColor tint)
{
    tint.setAlpha(80);
    QPalette colours;
    colours.setColor(QPalette::Window, tint);
    setPalette(colours);
    for (QToolButton *button : findChildren<QToolButton *>()) {
        button->hide();
        button->deleteLater();
    }
    for (const Answer &answer : answers) {
        mRow->addWidget(makeButton({}, answer.text, [this, take = answer.take] {
            hide();
            take();
        }));
    }
    mText->setText(text);
    show();
}

} // namespace dotcell

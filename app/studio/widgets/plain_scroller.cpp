#include "app/studio/widgets/plain_scroller.h"

namespace dotcell {

QScrollArea *plainScroller(QWidget *page)
{
    auto *area = new QScrollArea;
    area->setWidget(page);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

} // namespace dotcell

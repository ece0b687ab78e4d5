#include "app/studio/widgets/layouts.h"

namespace dotcell {

void fixWidthToFit(QWidget *widget, int usual)
{
    widget->setFixedWidth(std::max(usual, widget->minimumSizeHint().width()));
}

QHBoxLayout *rowOf(std::initializer_list<QWidget *> widgets)
{
    auto *row = new QHBoxLayout;
    row->setContentsMargins({});
    row->setSpacing(4);
    for (QWidget *widget : widgets)
        widget ? row->addWidget(widget) : row->addStretch();
    return row;
}

QVBoxLayout *columnIn(QWidget *owner)
{
    auto *column = new QVBoxLayout(owner);
    column->setContentsMargins(4, 4, 4, 4);
    column->setSpacing(4);
    return column;
}

} // namespace dotcell

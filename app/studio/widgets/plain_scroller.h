#pragma once

#include <QScrollArea>

namespace dotcell {

/// Lets `page` fill the room, and scroll where that is too little. It has no frame, and Tab passes it by.
QScrollArea *plainScroller(QWidget *page);

} // namespace dotcell

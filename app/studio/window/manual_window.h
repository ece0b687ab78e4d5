#pragma once

#include <QWidget>

namespace dotcell {

/// Opens the manual that is built into the program, at the guide. A window has one, which it owns.
void showGuide(QWidget *window);

} // namespace dotcell

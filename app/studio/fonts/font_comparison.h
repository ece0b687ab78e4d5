#pragma once

#include "core/panel/font_table.h"

#include <QWidget>

namespace dotcell {

/// Opens a window with a sentence in every table, and two tables side by side, the first being `font`.
void showFontComparison(QWidget *parent, Font font);

} // namespace dotcell

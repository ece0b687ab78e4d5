#pragma once

#include <QBoxLayout>
#include <QWidget>

namespace dotcell {

/// A null widget is a stretch.
QHBoxLayout *rowOf(std::initializer_list<QWidget *> widgets);
/// Gives `owner` a column with the margins of a dock.
QVBoxLayout *columnIn(QWidget *owner);
/// Fixes the width at `usual`, or at what the contents need in this language. Call it once they are there.
void fixWidthToFit(QWidget *widget, int usual);

} // namespace dotcell

#pragma once

#include <QAbstractItemView>
#include <QLineEdit>

namespace dotcell {

QLineEdit *searchField(const QString &prompt);
/// For a field whose edits go straight into the design. The keys for undo and redo pass it by, and so
/// does the wheel until it has the focus, so that scrolling past it changes nothing.
void guardField(QWidget *field);
/// Shows `note` in the view while that has no rows.
void setEmptyNote(QAbstractItemView *view, const QString &note);

} // namespace dotcell

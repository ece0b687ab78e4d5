#pragma once

#include "core/support/result.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QTimer>
#include <QToolButton>

#include <optional>

namespace dotcell {

/// Gives a widget the name that screen readers, and tests, know it by.
template <typename Widget>
Widget *named(Widget *widget, const QString &name)
{
    widget->setAccessibleName(name);
    return widget;
}

/// Its tooltip names the shortcut.
QAction *makeAction(QObject *parent, const QString &iconName, const QString &text,
                    const QKeySequence &shortcut, const std::function<void()> &onTrigger);
/// Shows the text, and the icon if one is named.
/// Japanese appends its mnemonic, as in "再生(&P)", which belongs in a menu but not on a button.
void setTitle(QAction *action, QString text);
QToolButton *makeButton(const QString &iconName, const QString &text, const std::function<void()> &onClick);
/// These two show the icon alone, with the text as a tooltip.
QToolButton *iconButton(const QString &iconName, const QString &text, const std::function<void()> &onClick);
QToolButton *iconButton(QAction *action);
QLineEdit *searchField(const QString &prompt);

/// A null widget is a stretch.
QHBoxLayout *rowOf(std::initializer_list<QWidget *> widgets);
/// Gives `owner` a column with the margins of a dock.
QVBoxLayout *columnIn(QWidget *owner);
/// Fixes the width at `usual`, or at what the contents need in this language. Call it once they are there.
void fixWidthToFit(QWidget *widget, int usual);

/// These keep a user's text from being taken for markup or a mnemonic. The labels wrap.
QLabel *plainLabel(const QString &text = {});
QLabel *quietLabel(const QString &text = {});
QLabel *headingLabel(const QString &text, double scale = 1);
QString plainTip(const QString &text);
QString withoutMnemonic(QString text);

/// For a field whose edits go straight into the design. The keys for undo and redo pass it by, and so
/// does the wheel until it has the focus, so that scrolling past it changes nothing.
void guardField(QWidget *field);
/// Shows `note` in the view while that has no rows.
void setEmptyNote(QAbstractItemView *view, const QString &note);

/// A cause, with a capital letter.
QString sentence(QString text);
void showError(QWidget *parent, const QString &headline, const Error &error);
/// The position of the chosen answer. The first is the default; the last stands for closing the box.
int askUser(QWidget *parent, const QString &question, const QStringList &answers);
/// A name without a suffix gets that of `suggestion`. Empty if cancelled.
QString askSavePath(QWidget *parent, const QString &title, const QString &suggestion, const QString &filter);
std::optional<QString> askText(QWidget *parent, const QString &label, const QString &initial = {});

} // namespace dotcell

#pragma once

#include <QAction>
#include <QToolButton>

namespace dotcell {

/// Its tooltip names the shortcut.
QAction *makeAction(QObject *parent, const QString &iconName, const QString &text,
                    const QKeySequence &shortcut, const std::function<void()> &onTrigger);
/// Japanese appends its mnemonic, as in "再生(&P)", which belongs in a menu but not on a button.
void setTitle(QAction *action, QString text);
/// Shows the text, and the icon if one is named.
QToolButton *makeButton(const QString &iconName, const QString &text, const std::function<void()> &onClick);
/// These two show the icon alone, with the text as a tooltip.
QToolButton *iconButton(const QString &iconName, const QString &text, const std::function<void()> &onClick);
QToolButton *iconButton(QAction *action);

} // namespace dotcell

#include "app/studio/widgets/buttons.h"

#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/theme.h"
#include "core/support/result.h"

#include <QRegularExpression>

namespace dotcell {

void setTitle(QAction *action, QString text)
{
    static const QRegularExpression appended(R"(\(&\w\))");
    action->setText(text);
    if (text.contains(appended))
        action->setIconText(text.remove(appended));
}

QAction *makeAction(QObject *parent, const QString &iconName, const QString &text,
                    const QKeySequence &shortcut, const std::function<void()> &onTrigger)
{
    auto *action = new QAction(iconName.isEmpty() ? QIcon() : icon(iconName), text, parent);
    setTitle(action, text);
    action->setShortcut(shortcut);
    if (!shortcut.isEmpty())
        action->setToolTip(
            Tr::tr("%1 (%2)").arg(action->iconText(), shortcut.toString(QKeySequence::NativeText)));
    QObject::connect(action, &QAction::triggered, action, onTrigger);
    return action;
}

QToolButton *makeButton(const QString &iconName, const QString &text, const std::function<void()> &onClick)
{
    auto *button = named(new QToolButton, text);
    button->setText(text);
    if (!iconName.isEmpty()) {
        button->setIcon(icon(iconName));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
    QObject::connect(button, &QToolButton::clicked, button, onClick);
    return button;
}

QToolButton *iconButton(const QString &iconName, const QString &text, const std::function<void()> &onClick)
{
    QToolButton *button = makeButton(iconName, text, onClick);
    button->setToolButtonStyle(Qt::ToolButtonIconOnly);
    button->setToolTip(text);
    button->setAutoRaise(true);
    return button;
}

QToolButton *iconButton(QAction *action)
{
    auto *button = named(new QToolButton, action->iconText());
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    return button;
}

} // namespace dotcell

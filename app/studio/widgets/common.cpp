#include "app/studio/widgets/common.h"

#include "app/studio/widgets/theme.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QKeyEvent>
#include <QMessageBox>
#include <QPushButton>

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

QLineEdit *searchField(const QString &prompt)
{
    auto *field = named(new QLineEdit, prompt);
    field->setPlaceholderText(prompt);
    field->setClearButtonEnabled(true);
    return field;
}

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

QLabel *plainLabel(const QString &text)
{
    auto *label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

QLabel *quietLabel(const QString &text)
{
    QLabel *label = plainLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLabel *headingLabel(const QString &text, double scale)
{
    QLabel *label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    label->setFont(font);
    return label;
}

QString plainTip(const QString &text)
{
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QString withoutMnemonic(QString text)
{
    return text.replace('&', "&&");
}

void guardField(QWidget *field)
{
    struct Filter : QObject
    {
        using QObject::QObject;

        bool eventFilter(QObject *watched, QEvent *event) override
        {
            if (event->type() == QEvent::Wheel && !static_cast<QWidget *>(watched)->hasFocus()) {
                event->ignore();
                return true;
            }
            const auto *key =
                event->type() == QEvent::ShortcutOverride ? static_cast<QKeyEvent *>(event) : nullptr;
            return key && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
        }
    };
    field->installEventFilter(new Filter(field));
    if (field->focusPolicy() == Qt::WheelFocus)
        field->setFocusPolicy(Qt::StrongFocus);
}

void setEmptyNote(QAbstractItemView *view, const QString &note)
{
    QLabel *label = quietLabel(note);
    label->setAlignment(Qt::AlignCenter);
    label->setAttribute(Qt::WA_TransparentForMouseEvents);
    (new QVBoxLayout(view->viewport()))->addWidget(label);
    const QAbstractItemModel *model = view->model();
    const auto update = [label, model] { label->setVisible(model->rowCount() == 0); };
    QObject::connect(model, &QAbstractItemModel::modelReset, label, update);
    QObject::connect(model, &QAbstractItemModel::rowsInserted, label, update);
    QObject::connect(model, &QAbstractItemModel::rowsRemoved, label, update);
    update();
}

QString sentence(QString text)
{
    return text.replace(0, 1, text.left(1).toUpper());
}

void showError(QWidget *parent, const QString &headline, const Error &error)
{
    QMessageBox box(QMessageBox::Warning, {}, headline + "\n\n" + error.message(), QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

int askUser(QWidget *parent, const QString &question, const QStringList &answers)
{
    QMessageBox box(QMessageBox::Question, {}, question, QMessageBox::NoButton, parent);
    box.setTextFormat(Qt::PlainText);
    QList<QAbstractButton *> buttons;
    for (const QString &answer : answers) {
        const bool isLast = buttons.size() + 1 == answers.size();
        buttons << box.addButton(answer, buttons.isEmpty() ? QMessageBox::AcceptRole
                                         : isLast          ? QMessageBox::RejectRole
                                                           : QMessageBox::DestructiveRole);
    }
    box.setDefaultButton(static_cast<QPushButton *>(buttons.front()));
    box.setEscapeButton(buttons.back());
    box.exec();
    return static_cast<int>(box.clickedButton() ? buttons.indexOf(box.clickedButton()) : buttons.size() - 1);
}

QString askSavePath(QWidget *parent, const QString &title, const QString &suggestion, const QString &filter)
{
    QFileDialog dialog(parent, title, suggestion, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(suggestion).suffix());
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().front() : QString();
}

std::optional<QString> askText(QWidget *parent, const QString &label, const QString &initial)
{
    bool ok = false;
    const QString text = QInputDialog::getText(parent, {}, label, QLineEdit::Normal, initial, &ok).trimmed();
    return ok && !text.isEmpty() ? std::optional(text) : std::nullopt;
}

} // namespace dotcell

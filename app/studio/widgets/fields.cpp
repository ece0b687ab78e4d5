#include "app/studio/widgets/fields.h"

#include "app/studio/widgets/labels.h"

#include <QBoxLayout>
#include <QKeyEvent>

namespace dotcell {

QLineEdit *searchField(const QString &prompt)
{
    auto *field = named(new QLineEdit, prompt);
    field->setPlaceholderText(prompt);
    field->setClearButtonEnabled(true);
    return field;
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

} // namespace dotcell

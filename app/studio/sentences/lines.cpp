#include "app/studio/sentences/lines.h"

#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"

namespace dotcell {

Lines::Lines(Workspace &workspace) : mWorkspace(workspace), mColumn(columnIn(this))
{
    mColumn->setContentsMargins({});
}

// A line may be dropped from within its own signal, and must send no more as it loses the focus.
void Lines::rebuild()
{
    while (const std::unique_ptr<QLayoutItem> item{mColumn->takeAt(0)}) {
        for (QObject *part : item->widget()->findChildren<QObject *>())
            part->disconnect(this);
        item->widget()->disconnect(this);
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    build();
}

void Lines::reshape()
{
    rebuild();
    Q_EMIT edited();
}

void Lines::addLine(const QList<QWidget *> &parts, const std::function<void()> &remove)
{
    auto *line = new QWidget;
    QHBoxLayout *row = rowOf({});
    bool stretches = false;
    for (QWidget *part : parts) {
        const bool isField = !qobject_cast<QLabel *>(part) && !qobject_cast<QToolButton *>(part) &&
                             part->sizePolicy().horizontalPolicy() != QSizePolicy::Fixed;
        row->addWidget(part, isField ? 1 : 0);
        stretches = stretches || isField;
    }
    if (!stretches)
        row->addStretch();
    if (remove)
        row->addWidget(iconButton("close", Tr::tr("Remove"), remove));
    line->setLayout(row);
    addWidget(line);
}

void Lines::focusLater(QWidget *field)
{
    QTimer::singleShot(0, field, [field] { field->setFocus(); });
}

QWidget *Lines::lead(const QString &word)
{
    QLabel *label = plainLabel(word);
    label->setWordWrap(false);
    label->setMinimumWidth(48);
    return label;
}

QWidget *Lines::chip(const QString &text, const QString &tip, const std::function<void()> &onClick)
{
    QToolButton *button = makeButton({}, text, onClick);
    button->setToolTip(tip);
    return button;
}

} // namespace dotcell

#include "app/studio/inspector/sections.h"

#include "app/studio/widgets/fields.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/plain_scroller.h"
#include "app/studio/widgets/prompts.h"

#include <QEvent>

namespace dotcell {

namespace {

void gatherFields(const QLayout &layout, QList<QWidget *> &fields)
{
    const auto *form = qobject_cast<const QFormLayout *>(&layout);
    for (int index = 0; index < (form ? form->rowCount() : layout.count()); ++index) {
        QLayoutItem *item = form ? form->itemAt(index, QFormLayout::FieldRole) : layout.itemAt(index);
        QWidget *widget = item ? item->widget() : nullptr;
        if (item && item->layout())
            gatherFields(*item->layout(), fields);
        else if (widget && !widget->isHidden() && widget->focusPolicy() & Qt::TabFocus)
            fields << widget;
        else if (widget && !widget->isHidden() && widget->layout())
            gatherFields(*widget->layout(), fields);
    }
}

/// Tab goes through its fields as they stand, though they are made in any order.
class TabbedInOrder : public QWidget
{
protected:
    bool event(QEvent *event) override
    {
        if (event->type() == QEvent::LayoutRequest) {
            QList<QWidget *> fields;
            gatherFields(*layout(), fields);
            for (qsizetype index = 1; index < fields.size(); ++index)
                setTabOrder(fields[index - 1], fields[index]);
        }
        return QWidget::event(event);
    }
};

} // namespace

Section::Section(const QString &title, std::initializer_list<QWidget *> contents)
    : mTitle(headingLabel(title, 0.92))
{
    mTitle->setWordWrap(false);
    mTitle->setForegroundRole(QPalette::PlaceholderText);
    auto *rule = new QFrame;
    rule->setFrameStyle(QFrame::HLine | QFrame::Plain);
    rule->setForegroundRole(QPalette::Mid);
    mHeading = rowOf({mTitle, rule});
    mHeading->setStretch(1, 1);
    QVBoxLayout *column = columnIn(this);
    column->setContentsMargins(0, 4, 0, 0);
    column->setSpacing(3);
    column->addLayout(mHeading);
    for (QWidget *each : contents)
        column->addWidget(each, each->sizePolicy().verticalPolicy() == QSizePolicy::Ignored ? 1 : 0);
}

NameField::NameField(Document &document, NameKind kind, const QString &title)
    : mDocument(document), mKind(kind)
{
    guardField(named(mField, title));
    mField->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto *form = new QFormLayout(this);
    form->setContentsMargins({});
    form->addRow(fieldLabel(Tr::tr("Name")), mField);
    connect(mField, &QLineEdit::editingFinished, this, &NameField::rename);
}

void NameField::setName(const QString &name)
{
    if (name == mName)
        return;
    mName = name;
    mField->setText(name);
}

void NameField::rename()
{
    const QString from = mName;
    const QString to = mField->text().trimmed();
    if (to == from)
        return;
    mField->setText(from); // A message takes the focus, which must not bring us here again.
    if (const Result<> renamed = mDocument.rename(mKind, from, to); !renamed)
        showError(this, Tr::tr("The name was not changed."), renamed.error());
}

QLabel *fieldLabel(const QString &text)
{
    QLabel *label = plainLabel(text);
    label->setWordWrap(false);
    label->setMinimumWidth(96);
    return label;
}

void dropRow(QFormLayout &form, QWidget *field)
{
    field->blockSignals(true); // It may hold something typed, which it would send as it loses the focus.
    const QFormLayout::TakeRowResult row = form.takeRow(field);
    for (QLayoutItem *item : {row.labelItem, row.fieldItem}) {
        if (!item)
            continue;
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
}

QWidget *stackOf(std::initializer_list<QWidget *> widgets)
{
    auto *stack = new QWidget;
    QVBoxLayout *column = columnIn(stack);
    column->setContentsMargins({});
    column->setSpacing(3);
    for (QWidget *each : widgets)
        column->addWidget(each);
    return stack;
}

QScrollArea *scrolling(QWidget *contents)
{
    auto *page = new TabbedInOrder;
    QVBoxLayout *column = columnIn(page);
    column->setContentsMargins(6, 2, 6, 4);
    column->addWidget(contents);
    column->addStretch(1);
    return plainScroller(page);
}

} // namespace dotcell

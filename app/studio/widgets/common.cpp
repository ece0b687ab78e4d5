#include "app/studio/widgets/common.h"

#include <QInputDialog>
#include <QMessageBox>

namespace dotcell {

QToolButton *makeButton(const QString &text, const std::function<void()> &onClick)
{
    auto *button = named(new QToolButton, text);
    button->setText(text);
    QObject::connect(button, &QToolButton::clicked, button, onClick);
    return button;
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

QLabel *plainLabel(const QString &text)
{
    auto *label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

void showError(QWidget *parent, const QString &headline, const Error &error)
{
    QMessageBox box(QMessageBox::Warning, {}, headline + "\n\n" + error.message(), QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

std::optional<QString> askText(QWidget *parent, const QString &label, const QString &initial)
{
    bool ok = false;
    const QString text = QInputDialog::getText(parent, {}, label, QLineEdit::Normal, initial, &ok).trimmed();
    return ok && !text.isEmpty() ? std::optional(text) : std::nullopt;
}

NameList::NameList(Document &document, NameKind kind, const QString &title) : mDocument(document), mKind(kind)
{
    setAccessibleName(title);
    setMaximumWidth(200);
    named(mList, title)->setUniformItemSizes(true);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->addWidget(mList);
    layout->addLayout(rowOf({makeButton(Tr::tr("Add"), [this] { Q_EMIT addWanted(); }),
                             makeButton(Tr::tr("Rename"), [this] { renameCurrent(); }),
                             makeButton(Tr::tr("Delete"), [this] { Q_EMIT deleteWanted(); }), nullptr}));
    connect(mList, &QListWidget::currentRowChanged, this, &NameList::chosen);
    connect(mList, &QListWidget::itemDoubleClicked, this, &NameList::renameCurrent, Qt::QueuedConnection);
    connect(&document, &Document::namesChanged, this, &NameList::refill);
    refill();
}

void NameList::refill()
{
    const Design &design = mDocument.design();
    QStringList names = mKind == NameKind::Glyph      ? design.glyphs.keys()
                        : mKind == NameKind::Variable ? design.variables.keys()
                                                      : QStringList();
    for (size_t i = 0; mKind == NameKind::Screen && i < design.screens.size(); ++i)
        names << design.screens[i].name;
    const int row = static_cast<int>(std::max<qsizetype>(0, names.indexOf(current())));
    const QSignalBlocker blocker(mList);
    mList->clear();
    mList->addItems(names);
    mList->setCurrentRow(row);
}

void NameList::renameCurrent()
{
    const QString from = current();
    const auto to = from.isEmpty() ? std::nullopt : askText(this, Tr::tr("New name:"), from);
    if (!to)
        return;
    if (const auto renamed = mDocument.rename(mKind, from, *to))
        choose(*to);
    else
        showError(this, Tr::tr("The name was not changed."), renamed.error());
}

} // namespace dotcell

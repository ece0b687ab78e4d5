#pragma once

#include "app/studio/document/document.h"

#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QToolButton>

namespace dotcell {

/// Gives a widget the name that screen readers, and tests, know it by.
template <typename Widget>
Widget *named(Widget *widget, const QString &name)
{
    widget->setAccessibleName(name);
    return widget;
}

QToolButton *makeButton(const QString &text, const std::function<void()> &onClick);
/// A null widget is a stretch.
QHBoxLayout *rowOf(std::initializer_list<QWidget *> widgets);
/// A wrapping label that never takes its text for markup.
QLabel *plainLabel(const QString &text = {});
void showError(QWidget *parent, const QString &headline, const Error &error);
std::optional<QString> askText(QWidget *parent, const QString &label, const QString &initial = {});

/// The design's screens, glyphs or variables, with buttons to add, rename and delete.
class NameList : public QWidget
{
    Q_OBJECT

public:
    NameList(Document &document, NameKind kind, const QString &title);

    QString current() const { return mList->currentItem() ? mList->currentItem()->text() : QString(); }
    int currentRow() const { return mList->currentRow(); }
    void choose(int row) { mList->setCurrentRow(row); }
    void choose(const QString &name)
    {
        mList->setCurrentItem(mList->findItems(name, Qt::MatchExactly).value(0));
    }

Q_SIGNALS:
    /// Not sent when the list is refilled.
    void chosen();
    void addWanted();
    void deleteWanted();

private:
    void refill();
    void renameCurrent();

    Document &mDocument;
    NameKind mKind;
    QListWidget *mList = new QListWidget;
};

} // namespace dotcell

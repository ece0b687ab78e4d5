#pragma once

#include "app/studio/document/document.h"

#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>

/// The pieces that the inspector's pages are made of.
namespace dotcell {

/// A heading with a rule beside it, above its contents.
class Section : public QWidget
{
public:
    Section(const QString &title, std::initializer_list<QWidget *> contents);

    void setTitle(const QString &title) { mTitle->setText(title); }
    /// At the end of the heading.
    void addTool(QWidget *tool) { mHeading->addWidget(tool); }

private:
    QLabel *mTitle;
    QHBoxLayout *mHeading;
};

/// Renames a thing, with every reference to it, when the typing is done.
class NameField : public QWidget
{
    Q_OBJECT

public:
    NameField(Document &document, NameKind kind, const QString &title);

    void setName(const QString &name);

private:
    void rename();

    Document &mDocument;
    NameKind mKind;
    QString mName;
    QLineEdit *mField = new QLineEdit;
};

/// All are equally wide unless their words need more, so that the forms of a page line up.
QLabel *fieldLabel(const QString &text = {});
/// Safe from within the field's own signal.
void dropRow(QFormLayout &form, QWidget *field);
/// One above the other, without margins.
QWidget *stackOf(std::initializer_list<QWidget *> widgets);
/// Scrolls up and down only, keeps its contents at the top, and has Tab go through them in order.
QScrollArea *scrolling(QWidget *contents);

} // namespace dotcell

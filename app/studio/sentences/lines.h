#pragma once

#include "app/studio/document/workspace.h"

#include <QBoxLayout>
#include <QWidget>

namespace dotcell {

/// The base of editors that are lines of pickers, each of which reads as a short sentence. They hold a
/// draft, in which a line may still lack its name, and make their lines anew when its shape changes.
class Lines : public QWidget
{
    Q_OBJECT

public:
    explicit Lines(Workspace &workspace);

Q_SIGNALS:
    void edited();

protected:
    /// Calls addLine() for each line.
    virtual void build() = 0;
    void rebuild();
    /// After a change of the draft that needs other lines.
    void reshape();
    /// Fields share the room that words leave. With `remove`, a button for that ends the line.
    void addLine(const QList<QWidget *> &parts, const std::function<void()> &remove = {});
    void addWidget(QWidget *widget) { mColumn->addWidget(widget); }
    /// It gets the keyboard once the lines stand.
    void focusLater(QWidget *field);

    /// The word that starts a line; those of all lines are equally wide.
    static QWidget *lead(const QString &word);
    /// A small button that adds something.
    static QWidget *chip(const QString &text, const QString &tip, const std::function<void()> &onClick);

    Workspace &workspace() const { return mWorkspace; }

private:
    Workspace &mWorkspace;
    QVBoxLayout *mColumn;
};

} // namespace dotcell

#pragma once

#include "app/studio/edits/menu_rows.h"

#include <QListView>

namespace dotcell {

QString rowKindTitle(RowKind kind);

/// The rows of the selected menu, one line each. They are reordered by dragging, and each button above
/// them adds a row of its kind.
class RowList : public QWidget
{
    Q_OBJECT

public:
    explicit RowList(Workspace &workspace);

    void display();

Q_SIGNALS:
    /// A row was added or double-clicked, so its label is what the user would type next.
    void labelWanted();

private:
    class Model;

    QWidget *makeAdders();
    void addRowActions();

    Workspace &mWorkspace;
    Model *mModel;
    QListView *mView = new QListView;
    bool mIsFilling = false;
};

} // namespace dotcell

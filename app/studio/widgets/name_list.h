#pragma once

#include "app/studio/document/document.h"

#include <QBoxLayout>
#include <QListView>

namespace dotcell {

/// What a glyph that is dragged carries: its name.
inline const QString glyphMimeType = QStringLiteral("application/x-dotcell-glyph");

/// The design's names of one kind, renamed in place. Screens are reordered by dragging,
/// and glyphs can be dragged out.
class NameList : public QWidget
{
    Q_OBJECT

public:
    /// Asked only for the rows on show.
    using Picture = std::function<QPixmap(int row, const QString &name)>;

    struct Texts
    {
        QString title;
        QString add;
        QString whenEmpty;
    };

    NameList(Document &document, NameKind kind, const Texts &texts, Picture picture = {});

    QListView &view() const { return *mView; }
    /// Puts another button beside Add.
    void addTool(QWidget *tool) { mTools->insertWidget(mTools->count() - 2, tool); }

    QString current() const { return mView->currentIndex().data().toString(); }
    int currentRow() const { return mView->currentIndex().row(); }
    void choose(int row);
    void choose(const QString &name);
    void renameCurrent() { mView->edit(mView->currentIndex()); }

Q_SIGNALS:
    /// Not sent when the list is refilled.
    void chosen();
    void addWanted();
    void deleteWanted();

private:
    class Model;

    void refill();

    Model *mModel;
    QListView *mView = new QListView;
    QHBoxLayout *mTools;
    bool mIsRefilling = false;
};

} // namespace dotcell

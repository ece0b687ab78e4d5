#pragma once

#include "app/studio/document/workspace.h"
#include "app/studio/glyphs/glyph_grid.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/name_list.h"

#include <QListWidget>
#include <QSpinBox>

namespace dotcell {

/// The design's glyphs, and the tools to draw the chosen one.
class GlyphEditor : public QWidget
{
public:
    /// `room` is the window's action that gives the editor more of it.
    GlyphEditor(Workspace &workspace, QAction *room);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void add(const QString &name, const Artwork &content);
    Artwork artwork() const { return mWorkspace.design().glyphs.value(mList->current()); }
    int frame() const { return std::max(0, mFrames->currentRow()); }
    void edit(const Edit &step, const std::function<void(Artwork &)> &change);
    QLayout *makeDrawingTools();
    QLayout *makeFrameTools();
    QSpinBox *makeBox(const QString &name, int min, int max, const std::function<void(Artwork &, int)> &set);
    void copy() const;
    void paste();
    void startFromCharacter();
    void followNewGlyph();
    void followSelection();
    void showSlots(const Artwork &shown);
    void display();

    Workspace &mWorkspace;
    NameList *mList;
    QWidget *mSheet = new QWidget; ///< All but the list.
    GlyphGrid *mGrid = new GlyphGrid;
    QListWidget *mFrames = new QListWidget;
    QSpinBox *mColumns = nullptr;
    QSpinBox *mRows = nullptr;
    QSpinBox *mFrameMs = nullptr;
    QLabel *mSlots = plainLabel();
    QStringList mKnownNames;
    QSet<QString> mUsedBySelection;
    Artwork mShown{.frames = {}}; ///< What the strip of frames has pictures of.
    HardwareSettings mShownOn;
};

} // namespace dotcell

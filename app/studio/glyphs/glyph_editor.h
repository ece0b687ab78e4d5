#pragma once

#include "app/studio/document/workspace.h"
#include "app/studio/widgets/common.h"

#include <QSpinBox>

namespace dotcell {

/// One frame of a glyph, large enough to draw on. A stroke that starts on a lit dot erases.
class GlyphGrid : public QWidget
{
    Q_OBJECT

public:
    GlyphGrid();

    void setArtwork(const Artwork &artwork, int frame);
    QRect dotRect(int cell, int x, int y) const;

Q_SIGNALS:
    /// The dots of one stroke have the same gesture.
    void drawn(const dotcell::Artwork &artwork, int gesture);

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;

private:
    void forEachDot(const std::function<void(Glyph &, int x, int y, const QRect &)> &onDot);

    Artwork mArtwork;
    int mFrame = 0;
    std::optional<bool> mLights;
    int mGesture = 0;
};

/// The design's glyphs, and the tools to draw the chosen one.
class GlyphEditor : public QWidget
{
    Q_OBJECT

public:
    explicit GlyphEditor(Workspace &workspace);

Q_SIGNALS:
    void insertWanted(const QString &name);

private:
    Artwork artwork() const { return mWorkspace.design().glyphs.value(mList->current()); }
    void edit(const std::function<void(Artwork &)> &change);
    QWidget *makeTools();
    void display();

    Workspace &mWorkspace;
    NameList *mList;
    GlyphGrid *mGrid = new GlyphGrid;
    QWidget *mTools = nullptr;
    QLabel *mEmptyNote =
        plainLabel(Tr::tr("This design has no glyphs of its own yet. Press Add to draw one."));
    QSpinBox *mColumns = new QSpinBox;
    QSpinBox *mRows = new QSpinBox;
    QSpinBox *mFrame = new QSpinBox;
    QSpinBox *mFrameMs = new QSpinBox;
};

} // namespace dotcell

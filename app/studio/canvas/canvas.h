#pragma once

#include "app/studio/canvas/glass_view.h"
#include "app/studio/document/workspace.h"
#include "app/studio/play/knob.h"

#include <QPointer>

class QMimeData;

namespace dotcell {

class GlyphOffer;

/// What is dragged from the palette carries its kind's name, and from the library its position there.
inline const QString kindMimeType = QStringLiteral("application/x-dotcell-kind");
inline const QString libraryMimeType = QStringLiteral("application/x-dotcell-library");

/// The screen in hand, to type on and arrange. In play mode the wheel turns the knob.
class Canvas : public GlassView
{
    Q_OBJECT

public:
    explicit Canvas(Workspace &workspace);

    /// Types markup at the caret, and says in the status bar if it cannot.
    void type(const QString &markup, int gesture = 0);
    void add(ElementKind kind, std::optional<QPoint> place = {});
    void markSlots(bool isMarked);
    void markProblems(bool isMarked);

    /// These two take the design's cells, which under double height are not those of the glass.
    QRectF rectOfCells(const QRect &cells) const;
    QPoint designCellAt(QPointF position) const;
    /// The handles of the selected element, each with the directions in which it resizes.
    std::vector<std::pair<QRectF, Qt::Orientations>> handles() const;

    QVariant inputMethodQuery(Qt::InputMethodQuery query) const override;

Q_SIGNALS:
    /// The user wants to change an element that cannot be typed on.
    void inspectorWanted();
    void zoomWanted(int steps);

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dragMoveEvent(QDragMoveEvent *event) override;
    void dragLeaveEvent(QDragLeaveEvent *event) override;
    void dropEvent(QDropEvent *event) override;
    bool focusNextPrevChild(bool isNext) override;
    void focusOutEvent(QFocusEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void inputMethodEvent(QInputMethodEvent *event) override;

private:
    enum class Drag { None, Pressed, Move, Resize, Band };

    std::vector<int> lines() const;
    Qt::Orientations handleAt(QPointF position) const;
    QString tipAt(QPoint cell) const;
    /// Empty if the canvas does not take it.
    QSize sizeOfDrop(const QMimeData &data) const;
    void takeArrow(QPoint step, Qt::KeyboardModifiers modifiers);
    void erase(bool isBackwards);
    /// In the inspector, or a component in place.
    void editSelected();
    /// `typed` is what has followed the brace.
    void offerGlyphs(const QString &typed);
    void endOffer(bool keepsText);
    bool takeOfferKey(const QKeyEvent &event);
    /// The one that would show at the cell under another condition; -1 if there is none.
    int hiddenAt(QPoint cell) const;

    /// Makes room for those that lie beyond the glass, as after a change of module.
    void fitElements();
    void paintStrays(QPainter &painter) const;
    void paintVeil(QPainter &painter) const;
    void paintSlots(QPainter &painter) const;
    QRect cellsOf(const Problem &problem) const;
    void paintProblems(QPainter &painter) const;
    void paintSelection(QPainter &painter) const;
    void paintCaret(QPainter &painter) const;

    Workspace &mWorkspace;
    Sheet &mSheet;
    Selection &mSelection;
    QPointer<GlyphOffer> mOffer;
    WheelDetents mWheel;
    int mGesture = newGesture();
    Drag mDrag = Drag::None;
    Qt::Orientations mResizes;
    std::optional<QPoint> mAnchor; ///< Where a selection by band or by Shift began.
    QRect mGhost;                  ///< The cells of a band, or of what is about to be dropped.
    QString mComposing;
    bool mMarksSlots = false;
    bool mMarksProblems = true;
};

} // namespace dotcell

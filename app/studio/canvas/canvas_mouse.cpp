// What the canvas makes of the mouse, and of what is dropped on it.
#include "app/studio/canvas/canvas.h"

#include "app/studio/edits/adding.h"
#include "app/studio/edits/arranging.h"
#include "app/studio/edits/clipboard.h"
#include "app/studio/import/importing.h"
#include "app/studio/widgets/name_list.h"

#include <QMouseEvent>

namespace dotcell {

namespace {

std::optional<ElementKind> kindIn(const QMimeData &data)
{
    return fromName<ElementKind>(QString::fromUtf8(data.data(kindMimeType)));
}

const LibraryGlyph *libraryGlyphIn(const QMimeData &data)
{
    bool ok = false;
    const size_t index = data.data(libraryMimeType).toUInt(&ok);
    return ok && index < glyphLibrary().size() ? &glyphLibrary()[index] : nullptr;
}

} // namespace

Qt::Orientations Canvas::handleAt(QPointF position) const
{
    Qt::Orientations found;
    for (const auto &[handle, directions] : handles()) {
        if (handle.adjusted(-2, -2, 2, 2).contains(position))
            found = directions;
    }
    return found;
}

void Canvas::mousePressEvent(QMouseEvent *event)
{
    if (mWorkspace.isPlaying()) {
        Q_EMIT mWorkspace.hint(Tr::tr("Press F5 to stop playing and edit again."));
        return;
    }
    const QPoint cell = designCellAt(event->position());
    const int element =
        rectOfCells({cell, cell}).contains(event->position()) ? mWorkspace.elementAt(cell) : -1;
    std::vector<int> selection = mWorkspace.selection();
    const bool isLeft = event->button() == Qt::LeftButton;
    mGesture = newGesture();
    mAnchor = cell;
    mResizes = handleAt(event->position());
    mDrag = Drag::None;
    if (isLeft && mResizes) {
        mDrag = Drag::Resize;
    } else if (event->modifiers() & (Qt::ControlModifier | Qt::ShiftModifier)) {
        if (std::erase(selection, element) == 0)
            selection.push_back(element);
        mWorkspace.select(selection, cell);
    } else {
        mWorkspace.select(mWorkspace.isSelected(element) ? selection : std::vector{element}, cell);
        if (isLeft)
            mDrag = element < 0 ? Drag::Band : Drag::Pressed;
    }
}

void Canvas::mouseMoveEvent(QMouseEvent *event)
{
    const QPoint cell = designCellAt(event->position());
    if (mDrag == Drag::Band && (cell != mAnchor || !mGhost.isNull())) {
        mGhost = QRect::span(mAnchor.value_or(cell), cell);
        mWorkspace.select(mWorkspace.elementsIn(mGhost), mWorkspace.caret());
    } else if (mDrag == Drag::Resize && mWorkspace.single() >= 0) {
        // The handle sits on an edge between cells, so the nearest edge counts.
        const QSizeF half = rectOf({0, 0, 1, 1}).size() / 2;
        const QPoint reach = designCellAt(event->position() - QPointF(half.width(), half.height())) -
                             mWorkspace.selectionBox().bottomRight();
        const QSize growth = growthOf(mWorkspace.screen().elements[mWorkspace.single()]).expandedTo({1, 1});
        resizeSelected(mWorkspace,
                       {mResizes & Qt::Horizontal ? reach.x() / growth.width() : 0,
                        mResizes & Qt::Vertical ? reach.y() / growth.height() : 0},
                       mGesture);
    } else if ((mDrag == Drag::Pressed || mDrag == Drag::Move) && cell != mAnchor) {
        mDrag = Drag::Move;
        const QPoint before = mWorkspace.selectionBox().topLeft();
        moveSelection(mWorkspace, cell - mAnchor.value_or(cell), mGesture);
        mAnchor = mAnchor.value_or(cell) + mWorkspace.selectionBox().topLeft() - before;
    } else if (mDrag == Drag::None) {
        constexpr Qt::CursorShape shapes[] = {Qt::ArrowCursor, Qt::SizeHorCursor, Qt::SizeVerCursor,
                                              Qt::SizeFDiagCursor};
        setCursor(shapes[handleAt(event->position()).toInt()]);
    }
}

void Canvas::mouseReleaseEvent(QMouseEvent * /*event*/)
{
    if (std::exchange(mDrag, Drag::None) == Drag::Pressed)
        mWorkspace.moveCaret(mWorkspace.caret(), mWorkspace.elementAt(mAnchor.value_or(QPoint())));
    fitElements();
    mGesture = newGesture();
    mAnchor.reset();
    mGhost = {};
    update();
}

void Canvas::mouseDoubleClickEvent(QMouseEvent *event)
{
    if (mWorkspace.single() >= 0 && event->modifiers() == Qt::NoModifier &&
        designCellAt(event->position()) == mWorkspace.caret())
        Q_EMIT inspectorWanted();
    else
        mousePressEvent(event);
}

void Canvas::wheelEvent(QWheelEvent *event)
{
    event->setAccepted(event->modifiers().testFlag(Qt::ControlModifier) && event->angleDelta().y() != 0);
    if (event->isAccepted())
        Q_EMIT zoomWanted(event->angleDelta().y() > 0 ? 1 : -1);
}

QSize Canvas::sizeOfDrop(const QMimeData &data) const
{
    if (const auto kind = kindIn(data))
        return starterSize(mWorkspace, *kind);
    if (const LibraryGlyph *glyph = libraryGlyphIn(data))
        return {glyph->artwork.columns, glyph->artwork.rows};
    if (data.hasFormat(glyphMimeType))
        return starterSize(mWorkspace, ElementKind::Picture, QString::fromUtf8(data.data(glyphMimeType)));
    return data.hasText() && !data.hasUrls() ? QSize(1, 1) : QSize(); // Files are the window's.
}

void Canvas::dragEnterEvent(QDragEnterEvent *event)
{
    event->setAccepted(!sizeOfDrop(*event->mimeData()).isEmpty());
}

void Canvas::dragMoveEvent(QDragMoveEvent *event)
{
    const QSize cells = sizeOfDrop(*event->mimeData());
    mGhost = {keptOnGlass(mWorkspace.module(), {designCellAt(event->position()), cells}), cells};
    event->setDropAction(Qt::CopyAction);
    event->accept();
    update();
}

void Canvas::dragLeaveEvent(QDragLeaveEvent * /*event*/)
{
    mGhost = {};
    update();
}

void Canvas::dropEvent(QDropEvent *event)
{
    const QMimeData &data = *event->mimeData();
    const QPoint cell = designCellAt(event->position());
    mGhost = {};
    setFocus();
    mWorkspace.moveCaret(cell);
    if (const auto kind = kindIn(data))
        add(*kind, cell);
    else if (const LibraryGlyph *glyph = libraryGlyphIn(data))
        putLibraryGlyph(mWorkspace, *glyph, cell);
    else if (data.hasFormat(glyphMimeType))
        putGlyph(mWorkspace, QString::fromUtf8(data.data(glyphMimeType)), cell);
    else if (!offerImport(mWorkspace, this, data))
        paste(mWorkspace, data);
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

// A text starts with stand-in words, which the inspector selects so that typing replaces them.
void Canvas::add(ElementKind kind, std::optional<QPoint> place)
{
    addElement(mWorkspace, kind, place);
    setFocus();
    if (kind == ElementKind::Text || kind == ElementKind::Marquee)
        Q_EMIT inspectorWanted();
}

} // namespace dotcell

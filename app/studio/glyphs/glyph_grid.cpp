#include "app/studio/glyphs/glyph_grid.h"

#include "app/studio/document/document.h"
#include "app/studio/widgets/thumbnails.h"

#include <QMouseEvent>
#include <QPainter>
#include <QtMath>

namespace dotcell {

namespace {

constexpr int margin = 4;
constexpr int smallestPitch = 2;
const QColor onionColour(0x2F, 0x5A, 0x85);
const QColor markColour(0xFF, 0xB0, 0x2E);

/// Along one axis, from a place that counts the gaps between cells.
int dotOfPlace(int place, int cellSize)
{
    return place <= 0 ? place : place - (place + 1) / (cellSize + 1);
}

} // namespace

QString toolTitle(DotDrawing::Tool tool)
{
    const QString titles[] = {Tr::tr("Draw"),      Tr::tr("Line"),
                              Tr::tr("Rectangle"), Tr::tr("Filled Rectangle"),
                              Tr::tr("Fill"),      Tr::tr("Select and Move")};
    return titles[static_cast<int>(tool)];
}

GlyphGrid::GlyphGrid()
{
    setAccessibleName(Tr::tr("Glyph dots"));
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setMouseTracking(true);
}

void GlyphGrid::setArtwork(const Artwork &artwork, int frame)
{
    if (artwork == mDrawing.artwork() && frame == mDrawing.frame())
        return;
    mDrawing.setArtwork(artwork, frame);
    mKeyDot = {std::min(mKeyDot.x(), artwork.size().width() - 1),
               std::min(mKeyDot.y(), artwork.size().height() - 1)};
    updateGeometry();
    update();
}

void GlyphGrid::setTool(DotDrawing::Tool tool)
{
    mDrawing.setTool(tool);
    update();
    Q_EMIT toolChanged(tool);
}

void GlyphGrid::setOnionSkin(bool isShown)
{
    mHasOnionSkin = isShown;
    update();
}

void GlyphGrid::edit(const QString &title, const std::function<void(DotDrawing &)> &change)
{
    change(mDrawing);
    publish(title, 0);
    Q_EMIT toolChanged(mDrawing.tool());
}

// A copy is sent, since the receiver hands the result back.
void GlyphGrid::publish(const QString &title, int gesture)
{
    update();
    Q_EMIT drawn(Artwork(mDrawing.artwork()), title, gesture);
}

void GlyphGrid::publishStroke()
{
    publish(mDrawing.tool() == DotDrawing::Tool::Select ? Tr::tr("Move Dots") : toolTitle(mDrawing.tool()),
            mGesture);
}

// Cells are a dot apart, as on the glass.
QSize GlyphGrid::places() const
{
    const Artwork &artwork = mDrawing.artwork();
    return artwork.size() + QSize(artwork.columns - 1, artwork.rows - 1);
}

int GlyphGrid::pitch() const
{
    if (mPitch != fitPitch)
        return mPitch;
    return std::max(smallestPitch, std::min((width() - 2 * margin) / places().width(),
                                            (height() - 2 * margin) / places().height()));
}

void GlyphGrid::setPitch(int pitch)
{
    mPitch = pitch == fitPitch ? fitPitch : std::max(pitch, smallestPitch);
    updateGeometry();
    update();
}

QSize GlyphGrid::minimumSizeHint() const
{
    return places() * std::max(mPitch, smallestPitch) + QSize(2 * margin, 2 * margin);
}

QRect GlyphGrid::dotRect(QPoint dot) const
{
    const int side = pitch();
    const QSize corner = (size() - places() * side) / 2;
    const QPoint place = dot + QPoint(dot.x() / Glyph::width, dot.y() / Glyph::height);
    return {QPoint(corner.width(), corner.height()) + place * side, QSize(side, side)};
}

QPoint GlyphGrid::dotAt(QPoint pixel) const
{
    const QPointF place = QPointF(pixel - dotRect({}).topLeft()) / pitch();
    return {dotOfPlace(qFloor(place.x()), Glyph::width), dotOfPlace(qFloor(place.y()), Glyph::height)};
}

void GlyphGrid::paintEvent(QPaintEvent *event)
{
    QPainter painter(this);
    painter.fillRect(event->rect(), tileColour);
    const Artwork &artwork = mDrawing.artwork();
    const int frames = static_cast<int>(artwork.frames.size());
    const int before = (mDrawing.frame() + frames - 1) % frames;
    const int gap = pitch() > 3 ? 1 : 0;
    for (int y = 0; y < artwork.size().height(); ++y) {
        for (int x = 0; x < artwork.size().width(); ++x) {
            const QColor &dark = mHasOnionSkin && artwork.dot(before, {x, y}) ? onionColour : unlitColour;
            painter.fillRect(dotRect({x, y}).adjusted(0, 0, -gap, -gap),
                             artwork.dot(mDrawing.frame(), {x, y}) ? litColour : dark);
        }
    }
    const QRect selection = mDrawing.selection();
    if (!selection.isEmpty()) {
        painter.setPen(QPen(markColour, 2, Qt::DashLine));
        painter.drawRect(
            (dotRect(selection.topLeft()) | dotRect(selection.bottomRight())).adjusted(0, 0, -1, -1));
    } else if (hasFocus() && mUsesKeys) {
        painter.setPen(QPen(markColour, 2));
        painter.drawRect(dotRect(mKeyDot).adjusted(1, 1, -2, -2));
    }
}

void GlyphGrid::beginStroke(QPoint dot, DotDrawing::Mode mode)
{
    mGesture = newGesture();
    mDrawing.beginStroke(dot, mode);
    publishStroke();
}

void GlyphGrid::mousePressEvent(QMouseEvent *event)
{
    using enum DotDrawing::Mode;
    mUsesKeys = false;
    if (event->button() == Qt::RightButton)
        beginStroke(dotAt(event->pos()), Erase);
    else if (event->button() == Qt::LeftButton)
        beginStroke(dotAt(event->pos()), event->modifiers().testFlag(Qt::ControlModifier) ? Copy : Plain);
}

void GlyphGrid::mouseMoveEvent(QMouseEvent *event)
{
    const QPoint dot = dotAt(event->pos());
    if (mDrawing.isStroking() && !mUsesKeys) {
        mDrawing.extendStroke(dot);
        publishStroke();
    } else {
        setCursor(mDrawing.selection().contains(dot) ? Qt::SizeAllCursor : Qt::CrossCursor);
    }
}

void GlyphGrid::mouseReleaseEvent(QMouseEvent * /*event*/)
{
    mDrawing.endStroke();
    update();
}

// While the focus is here, Select All means the dots rather than the screen's elements.
bool GlyphGrid::event(QEvent *event)
{
    if (event->type() != QEvent::ShortcutOverride ||
        !static_cast<QKeyEvent *>(event)->matches(QKeySequence::SelectAll))
        return QWidget::event(event);
    event->accept();
    return true;
}

void GlyphGrid::pressSpace()
{
    using enum DotDrawing::Tool;
    if (!mDrawing.isStroking()) {
        beginStroke(mKeyDot, DotDrawing::Mode::Plain);
        if (mDrawing.tool() != Pencil && mDrawing.tool() != Fill)
            return;
    }
    mDrawing.endStroke();
}

void GlyphGrid::pressArrow(QPoint step, Artwork::Transform shift)
{
    if (!mDrawing.isStroking() && !mDrawing.selection().isEmpty()) {
        edit(Tr::tr("Move Dots"), [shift](DotDrawing &drawing) { drawing.apply(shift); });
        return;
    }
    if (QRect({}, mDrawing.artwork().size()).contains(mKeyDot + step))
        mKeyDot += step;
    Q_EMIT keyDotMoved(dotRect(mKeyDot).center());
    if (mDrawing.isStroking()) {
        mDrawing.extendStroke(mKeyDot);
        publishStroke();
    }
}

void GlyphGrid::keyPressEvent(QKeyEvent *event)
{
    using enum Artwork::Transform;
    const int key = event->key();
    if (event->matches(QKeySequence::SelectAll)) {
        edit({}, [](DotDrawing &drawing) { drawing.select({{}, drawing.artwork().size()}); });
    } else if (key == Qt::Key_Space) {
        pressSpace();
    } else if (key == Qt::Key_Left) {
        pressArrow({-1, 0}, ShiftLeft);
    } else if (key == Qt::Key_Right) {
        pressArrow({1, 0}, ShiftRight);
    } else if (key == Qt::Key_Up) {
        pressArrow({0, -1}, ShiftUp);
    } else if (key == Qt::Key_Down) {
        pressArrow({0, 1}, ShiftDown);
    } else if (key == Qt::Key_Escape) {
        mDrawing.cancelStroke();
        publishStroke();
    } else if ((key == Qt::Key_Delete || key == Qt::Key_Backspace) && !mDrawing.selection().isEmpty()) {
        edit(Tr::tr("Clear"), [](DotDrawing &drawing) { drawing.apply(Clear); });
    } else {
        QWidget::keyPressEvent(event);
        return;
    }
    mUsesKeys = true;
    update();
}

} // namespace dotcell

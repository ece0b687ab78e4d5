#include "app/studio/glyphs/glyph_grid.h"

#include "app/studio/document/document.h"
#include "app/studio/widgets/thumbnails.h"

#include <QMouseEvent>
#include <QPainter>

namespace dotcell {

GlyphGrid::GlyphGrid()
{
    setAccessibleName(Tr::tr("Glyph dots"));
    setToolTip(Tr::tr("Drag to draw. Start on a lit dot, or use the right button, to erase.\nThe arrows and "
                      "Space draw too."));
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setMinimumSize(110, 110);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void GlyphGrid::setArtwork(const Artwork &artwork, int frame)
{
    if (artwork == mArtwork && frame == mFrame)
        return;
    mArtwork = artwork;
    mFrame = frame;
    mKeyDot = {std::min(mKeyDot.x(), artwork.size().width() - 1),
               std::min(mKeyDot.y(), artwork.size().height() - 1)};
    update();
}

void GlyphGrid::setOnionSkin(bool isShown)
{
    mHasOnionSkin = isShown;
    update();
}

// Cells are a dot apart, as on the glass.
QRect GlyphGrid::dotRect(QPoint dot) const
{
    const QSize grid = mArtwork.size() + QSize(mArtwork.columns - 1, mArtwork.rows - 1);
    const int pitch = std::max(1, std::min((width() - 8) / grid.width(), (height() - 8) / grid.height()));
    const QSize margin = (size() - grid * pitch) / 2;
    const QPoint place = dot + QPoint(dot.x() / Glyph::width, dot.y() / Glyph::height);
    return {QPoint(margin.width(), margin.height()) + place * pitch, QSize(pitch, pitch)};
}

std::optional<QPoint> GlyphGrid::dotAt(QPoint pixel) const
{
    const QRect first = dotRect({});
    const QPoint place((pixel.x() - first.x()) / first.width(), (pixel.y() - first.y()) / first.height());
    const QPoint dot = place - QPoint(place.x() / (Glyph::width + 1), place.y() / (Glyph::height + 1));
    return QRect({}, mArtwork.size()).contains(dot) && dotRect(dot).contains(pixel) ? std::optional(dot)
                                                                                    : std::nullopt;
}

void GlyphGrid::paintEvent(QPaintEvent * /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), tileColour);
    const int frames = static_cast<int>(mArtwork.frames.size());
    const int gap = dotRect({}).width() > 3 ? 1 : 0;
    for (int y = 0; y < mArtwork.size().height(); ++y) {
        for (int x = 0; x < mArtwork.size().width(); ++x) {
            const bool shinesThrough = mHasOnionSkin && mArtwork.dot((mFrame + frames - 1) % frames, {x, y});
            painter.fillRect(dotRect({x, y}).adjusted(0, 0, -gap, -gap),
                             mArtwork.dot(mFrame, {x, y}) ? litColour
                             : shinesThrough              ? QColor(0x2F, 0x5A, 0x85)
                                                          : unlitColour);
        }
    }
    painter.setPen(QPen(QColor(0xFF, 0xB0, 0x2E), 2));
    if (hasFocus() && mUsesKeys)
        painter.drawRect(dotRect(mKeyDot).adjusted(1, 1, -2, -2));
}

void GlyphGrid::mousePressEvent(QMouseEvent *event)
{
    mLights = event->button() == Qt::RightButton ? std::optional(false) : std::nullopt;
    mGesture = newGesture();
    mLastPixel = event->pos();
    mUsesKeys = false;
    mouseMoveEvent(event);
}

// A quick stroke reports only some of its points, so the way between them is drawn too.
void GlyphGrid::mouseMoveEvent(QMouseEvent *event)
{
    Artwork changed = mArtwork;
    const QPoint from = std::exchange(mLastPixel, event->pos());
    const QPoint way = mLastPixel - from;
    const int steps = 1 + std::max(std::abs(way.x()), std::abs(way.y())) / dotRect({}).width();
    for (int step = 1; step <= steps; ++step) {
        if (const auto dot = dotAt(from + way * step / steps)) {
            const bool lights = mLights.value_or(!changed.dot(mFrame, *dot));
            mLights = lights;
            changed.setDot(mFrame, *dot, lights);
        }
    }
    Q_EMIT drawn(changed, mGesture);
}

void GlyphGrid::keyPressEvent(QKeyEvent *event)
{
    const int key = event->key();
    const QPoint step((key == Qt::Key_Right) - (key == Qt::Key_Left),
                      (key == Qt::Key_Down) - (key == Qt::Key_Up));
    if (key == Qt::Key_Space) {
        Artwork changed = mArtwork;
        changed.setDot(mFrame, mKeyDot, !changed.dot(mFrame, mKeyDot));
        Q_EMIT drawn(changed, 0);
    } else if (step.isNull()) {
        QWidget::keyPressEvent(event);
        return;
    } else if (QRect({}, mArtwork.size()).contains(mKeyDot + step)) {
        mKeyDot += step;
    }
    mUsesKeys = true;
    update();
}

} // namespace dotcell

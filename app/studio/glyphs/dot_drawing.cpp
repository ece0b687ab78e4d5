#include "app/studio/glyphs/dot_drawing.h"

namespace dotcell {

namespace {

QList<QPoint> lineOf(QPoint from, QPoint to)
{
    const QPoint way = to - from;
    const int steps = std::max(std::abs(way.x()), std::abs(way.y()));
    QList<QPoint> dots{from};
    for (int step = 1; step <= steps; ++step)
        dots << from + way * (static_cast<double>(step) / steps);
    return dots;
}

QList<QPoint> dotsOf(const QRect &area)
{
    QList<QPoint> dots;
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (int x = area.left(); x <= area.right(); ++x)
            dots << QPoint(x, y);
    }
    return dots;
}

/// The lit dots of an area, from its corner.
QList<QPoint> litIn(const Artwork &artwork, int frame, const QRect &area)
{
    QList<QPoint> lit;
    for (const QPoint dot : dotsOf(area & QRect({}, artwork.size()))) {
        if (artwork.dot(frame, dot))
            lit << dot - area.topLeft();
    }
    return lit;
}

} // namespace

void DotDrawing::setArtwork(const Artwork &artwork, int frame)
{
    if (artwork == mArtwork && frame == mFrame)
        return;
    mArtwork = artwork;
    mFrame = frame;
    mStroke.reset();
    mSelection = {};
}

void DotDrawing::setTool(Tool tool)
{
    mTool = tool;
    mStroke.reset();
    if (tool != Tool::Select)
        mSelection = {};
}

void DotDrawing::paint(const Dots &dots, bool lights)
{
    for (const QPoint dot : dots) {
        if (bounds().contains(dot))
            mArtwork.setDot(mFrame, dot, lights);
    }
}

// It does not pass between dots that touch at their corners, so a slanting line holds it.
void DotDrawing::fill(QPoint dot, bool lights)
{
    Dots waiting{dot};
    while (!waiting.isEmpty()) {
        const QPoint at = waiting.takeLast();
        if (!bounds().contains(at) || isLit(at) == lights)
            continue;
        mArtwork.setDot(mFrame, at, lights);
        waiting << at + QPoint(1, 0) << at - QPoint(1, 0) << at + QPoint(0, 1) << at - QPoint(0, 1);
    }
}

void DotDrawing::beginStroke(QPoint dot, Mode mode)
{
    const bool erasesLit = mTool == Tool::Pencil || mTool == Tool::Fill;
    Stroke stroke{mArtwork, dot, dot, mode != Mode::Erase && !(erasesLit && isLit(dot)), {}};
    if (mTool == Tool::Fill)
        fill(dot, stroke.lights);
    if (mSelection.contains(dot)) {
        stroke.grabbedAt = mSelection.topLeft();
        if (mode == Mode::Copy)
            mBeneath = mArtwork;
    }
    mStroke = std::move(stroke);
    extendStroke(dot);
}

void DotDrawing::extendStroke(QPoint dot)
{
    if (!mStroke)
        return;
    Stroke &stroke = *mStroke;
    const QRect span = QRect::span(stroke.start, dot);
    switch (mTool) {
    case Tool::Pencil: // A quick hand reports only some of its points, so the way between them is drawn too.
        paint(lineOf(stroke.last, dot), stroke.lights);
        break;
    case Tool::Line:
        mArtwork = stroke.before;
        paint(lineOf(stroke.start, dot), stroke.lights);
        break;
    case Tool::Rectangle:
        mArtwork = stroke.before;
        paint(lineOf(span.topLeft(), span.topRight()) + lineOf(span.topRight(), span.bottomRight()) +
                  lineOf(span.bottomRight(), span.bottomLeft()) + lineOf(span.bottomLeft(), span.topLeft()),
              stroke.lights);
        break;
    case Tool::Block:
        mArtwork = stroke.before;
        paint(dotsOf(span & bounds()), stroke.lights);
        break;
    case Tool::Fill:
        break;
    case Tool::Select:
        if (stroke.grabbedAt)
            placeSelection(*stroke.grabbedAt + dot - stroke.start);
        else
            select(span);
        break;
    }
    stroke.last = dot;
}

// A click beside the selection selects nothing.
void DotDrawing::endStroke()
{
    if (mStroke && !mStroke->grabbedAt && mStroke->start == mStroke->last)
        mSelection = {};
    mStroke.reset();
}

void DotDrawing::cancelStroke()
{
    if (mStroke)
        mArtwork = mStroke->before;
    mStroke.reset();
    mSelection = {};
}

void DotDrawing::select(const QRect &area)
{
    mTool = Tool::Select;
    mSelection = area & bounds();
    mFloating = litIn(mArtwork, mFrame, mSelection);
    mBeneath = mArtwork;
    for (const QPoint dot : mFloating)
        mBeneath.setDot(mFrame, dot + mSelection.topLeft(), false);
}

void DotDrawing::paste(const Artwork &source, const QRect &area)
{
    setTool(Tool::Select);
    mSelection = area;
    mFloating = litIn(source, 0, area);
    mBeneath = mArtwork;
    placeSelection(bounds().contains(area) ? area.topLeft() : QPoint());
}

void DotDrawing::placeSelection(QPoint corner)
{
    mSelection.moveTo(corner);
    mArtwork = mBeneath;
    Dots placed = mFloating;
    for (QPoint &dot : placed)
        dot += corner;
    paint(placed, true);
}

void DotDrawing::apply(Artwork::Transform transform)
{
    using enum Artwork::Transform;
    mStroke.reset();
    if (mSelection.isEmpty()) {
        mArtwork.apply(transform, mFrame);
        return;
    }
    QPoint corner = mSelection.topLeft();
    switch (transform) {
    case ShiftLeft:
    case ShiftRight:
        corner.rx() += transform == ShiftLeft ? -1 : 1;
        break;
    case ShiftUp:
    case ShiftDown:
        corner.ry() += transform == ShiftUp ? -1 : 1;
        break;
    case FlipAcross:
        for (QPoint &dot : mFloating)
            dot.setX(mSelection.width() - 1 - dot.x());
        break;
    case FlipOver:
        for (QPoint &dot : mFloating)
            dot.setY(mSelection.height() - 1 - dot.y());
        break;
    case Invert: {
        Dots dark = dotsOf({{}, mSelection.size()});
        dark.removeIf([this](QPoint dot) { return mFloating.contains(dot); });
        mFloating = dark;
        break;
    }
    case Clear:
        mFloating.clear();
        break;
    }
    placeSelection(corner);
}

} // namespace dotcell

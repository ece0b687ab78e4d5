#include "core/design/artwork.h"

namespace dotcell {

namespace {

QPoint sourceOf(Artwork::Transform transform, QPoint at, QSize size)
{
    using enum Artwork::Transform;
    const int right = (transform == ShiftLeft) - (transform == ShiftRight);
    const int down = (transform == ShiftUp) - (transform == ShiftDown);
    return {
        transform == FlipAcross ? size.width() - 1 - at.x() : (at.x() + right + size.width()) % size.width(),
        transform == FlipOver ? size.height() - 1 - at.y() : (at.y() + down + size.height()) % size.height()};
}

} // namespace

bool Artwork::dot(int frame, QPoint at) const
{
    return frames[frame][at.y() / Glyph::height * columns + at.x() / Glyph::width].dot(
        at.x() % Glyph::width, at.y() % Glyph::height);
}

void Artwork::setDot(int frame, QPoint at, bool lit)
{
    frames[frame][at.y() / Glyph::height * columns + at.x() / Glyph::width].setDot(
        at.x() % Glyph::width, at.y() % Glyph::height, lit);
}

void Artwork::resize(int newColumns, int newRows)
{
    for (std::vector<Glyph> &frame : frames) {
        std::vector<Glyph> resized(newColumns * newRows);
        for (int row = 0; row < std::min(rows, newRows); ++row) {
            for (int column = 0; column < std::min(columns, newColumns); ++column)
                resized[row * newColumns + column] = frame[row * columns + column];
        }
        frame = std::move(resized);
    }
    columns = newColumns;
    rows = newRows;
}

void Artwork::apply(Transform transform, int frame)
{
    const Artwork before{columns, rows, {frames[frame]}};
    for (int y = 0; y < size().height(); ++y) {
        for (int x = 0; x < size().width(); ++x) {
            const bool wasLit = before.dot(0, sourceOf(transform, {x, y}, size()));
            setDot(frame, {x, y},
                   transform != Transform::Clear && wasLit != (transform == Transform::Invert));
        }
    }
}

} // namespace dotcell

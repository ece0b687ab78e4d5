#pragma once

#include "core/design/artwork.h"
#include "core/import/image_frames.h"

/// Finds the dots of pixel art in an image. The largest sizes are in cells.
namespace dotcell {

constexpr QSize largestPicture(Artwork::mostColumns, Artwork::mostRows);

/// The part of an image that holds the picture, and the dots that it stands for.
struct Grid
{
    QRect area;
    QSize dots;
};

QSize cellsFor(QSize dots);
bool fits(QSize dots, QSize cells);
/// Seven rows of dots also count as a cell.
bool isWholeCells(QSize dots);
bool hasRoomForCellGaps(QSize dots);

/// Absent unless it is pixel art that fits.
std::optional<Grid> gridOf(const LitFrames &image, QSize largest);
/// A scale of 1 takes every pixel.
Grid gridAtScale(const LitFrames &image, int scale, QSize largest);

} // namespace dotcell

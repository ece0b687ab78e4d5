#pragma once

#include "core/design/artwork.h"
#include "core/export/glass.h"

#include <QPixmap>

/// Small pictures for lists and buttons, at the screen's pixel ratio.
namespace dotcell {

/// The glass, as large as fits into `room`.
QPixmap thumbnailOf(const Frame &frame, const Module &module, QSize room);
/// One frame, light on a dark tile of size `room`.
QPixmap thumbnailOf(const Artwork &artwork, int frame, QSize room);
/// Pads a picture to the size of `room`, so that those in a grid line up.
QPixmap centred(const QPixmap &picture, QSize room, const QColor &background);
/// An icon that a selection does not tint.
QIcon untinted(const QPixmap &picture);

inline const QColor tileColour(0x0C, 0x10, 0x14);
inline const QColor unlitColour(0x22, 0x2A, 0x33);
inline const QColor litColour(0xDD, 0xF0, 0xFF);

} // namespace dotcell

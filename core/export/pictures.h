#pragma once

#include "core/preview/animation.h"

/// Pictures of the glass, as the bytes of a file.
namespace dotcell {

/// The pixels from one dot to the next in a PNG or GIF, unless told.
constexpr int usualDotPitch = 8;

QByteArray pngOf(const Frame &frame, const Module &module, int dotPitch = usualDotPitch);
/// At the size of the real glass, in millimetres.
QByteArray svgOf(const Frame &frame, const Module &module);
/// Loops for ever.
Result<QByteArray> gifOf(const std::vector<Shot> &shots, const Module &module, int dotPitch = usualDotPitch,
                         const Progress &progress = carryOn);

struct Sheet
{
    QString title;
    Moment values;              ///< Its screen and language do not count.
    std::vector<int> languages; ///< Each screen is shown in each of these.
};

/// Every screen with its name, on A4 pages. It needs a QGuiApplication, for the fonts.
Result<QByteArray> pdfOf(const Compiler &compiler, const Sheet &sheet, const Progress &progress = carryOn);

} // namespace dotcell

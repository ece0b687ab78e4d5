#pragma once

#include "core/preview/animation.h"

/// Pictures of the glass, as the bytes of a file.
namespace dotcell {

/// The pixels from one dot to the next in a PNG or GIF, unless told.
constexpr int usualDotPitch = 8;

enum class PictureFormat { Png, Svg, Gif, Pdf };
DOTCELL_SPELLINGS(PictureFormat, "png", "svg", "gif", "pdf")

struct PictureRequest
{
    PictureFormat format = PictureFormat::Png;
    Moment moment; ///< What a still shows, where a GIF starts, and the values of a PDF.
    int dotPitch = usualDotPitch;
    std::optional<int> millis; ///< The length of a GIF; one round of all that moves unless told.
    /// Unless empty, it stands in place of the moment: a GIF shows all of it, and a still its end.
    std::vector<Shot> film;
    QString title;                ///< Of a PDF.
    bool hasEveryLanguage = true; ///< Otherwise a PDF has only the moment's.
};

/// A design as its user sees it, so a turned screen is upright. Every program's pictures come from here.
/// A PDF needs a QGuiApplication, for the fonts.
Result<QByteArray> renderPicture(const Compiler &compiler, const PictureRequest &request,
                                 const Progress &progress = carryOn);

/// The formats themselves, which take frames as they are.
QByteArray pngOf(const Frame &frame, const Module &module, int dotPitch = usualDotPitch);
/// At the size of the real glass, in millimetres.
QByteArray svgOf(const Frame &frame, const Module &module);
/// Loops for ever.
Result<QByteArray> gifOf(const std::vector<Shot> &shots, const Module &module, int dotPitch = usualDotPitch,
                         const Progress &progress = carryOn);

/// The hand-over sheet (docs/sheet.md).
Result<QByteArray> pdfOf(const Compiler &compiler, const PictureRequest &request,
                         const Progress &progress = carryOn);

} // namespace dotcell

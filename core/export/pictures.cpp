#include "core/export/pictures.h"

namespace dotcell {

namespace {

Frame stillOf(const Compiler &compiler, const PictureRequest &request)
{
    return upright(request.film.empty() ? previewOf(compiler, request.moment) : request.film.back().frame);
}

Result<std::vector<Shot>> shotsOf(const Compiler &compiler, const PictureRequest &request,
                                  const Progress &progress)
{
    if (!request.film.empty())
        return request.film;
    // Encoding is the long part, so filming only asks whether to go on.
    const auto goesOn = [&progress](qint64, qint64) { return progress(0, 1); };
    const int millis = request.millis ? *request.millis : loopMillis(compiler, request.moment);
    return filmOf(compiler, request.moment, millis, goesOn);
}

Result<QByteArray> animationOf(const Compiler &compiler, const PictureRequest &request,
                               const Progress &progress)
{
    return shotsOf(compiler, request, progress).and_then([&](std::vector<Shot> shots) {
        for (Shot &shot : shots)
            shot.frame = upright(shot.frame);
        return gifOf(shots, compiler.hardware().module, request.dotPitch, progress);
    });
}

} // namespace

Result<QByteArray> renderPicture(const Compiler &compiler, const PictureRequest &request,
                                 const Progress &progress)
{
    const Module &module = compiler.hardware().module;
    switch (request.format) {
    case PictureFormat::Png:
        return pngOf(stillOf(compiler, request), module, request.dotPitch);
    case PictureFormat::Svg:
        return svgOf(stillOf(compiler, request), module);
    case PictureFormat::Gif:
        return animationOf(compiler, request, progress);
    case PictureFormat::Pdf:
        break;
    }
    return pdfOf(compiler, request, progress);
}

} // namespace dotcell

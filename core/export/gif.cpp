#include "core/export/glass.h"
#include "core/export/pictures.h"

#include <cgif.h>

namespace dotcell {

namespace {

int append(void *target, const uint8_t *data, const size_t size)
{
    static_cast<QByteArray *>(target)->append(reinterpret_cast<const char *>(data),
                                              static_cast<qsizetype>(size));
    return 0;
}

/// Every colour of the glass lies on the way from its own, over that of a lit dot, to white.
/// Finer steps would only make the glow compress badly.
QList<QRgb> paletteOf(const GlassColours &colours)
{
    QList<QRgb> palette{colours.unlit.rgb()};
    for (int step = 0; step <= 24; ++step)
        palette << blend(colours.glass, colours.lit, step / 24.0).rgb();
    for (int step = 1; step <= 3; ++step)
        palette << blend(colours.lit, Qt::white, step / 3.0).rgb();
    return palette;
}

std::vector<uint8_t> indicesOf(const QImage &image, const QList<QRgb> &palette)
{
    const QImage indexed = image.convertToFormat(QImage::Format_Indexed8, palette);
    std::vector<uint8_t> indices;
    for (int y = 0; y < indexed.height(); ++y)
        indices.insert(indices.end(), indexed.constScanLine(y), indexed.constScanLine(y) + indexed.width());
    return indices;
}

} // namespace

Result<QByteArray> gifOf(const std::vector<Shot> &shots, const Module &module, int dotPitch,
                         const Progress &progress)
{
    const GlassGeometry geometry(module, dotPitch);
    const GlassColours colours = GlassColours::of(module);
    const QList<QRgb> palette = paletteOf(colours);
    std::vector<uint8_t> channels;
    for (const QRgb colour : palette) {
        for (const int channel : {qRed(colour), qGreen(colour), qBlue(colour)})
            channels.push_back(static_cast<uint8_t>(channel));
    }

    QByteArray bytes;
    CGIF_Config config{};
    config.pGlobalPalette = channels.data();
    config.numGlobalPaletteEntries = static_cast<uint16_t>(palette.size());
    config.attrFlags = CGIF_ATTR_IS_ANIMATED;
    config.width = static_cast<uint16_t>(geometry.size().width());
    config.height = static_cast<uint16_t>(geometry.size().height());
    config.pWriteFn = append;
    config.pContext = &bytes;
    CGIF *gif = cgif_newgif(&config);
    qint64 done = 0;
    for (; gif && done < std::ssize(shots) && progress(done, std::ssize(shots)); ++done) {
        std::vector<uint8_t> indices = indicesOf(glassImage(shots[done].frame, geometry, colours), palette);
        CGIF_FrameConfig frame{};
        frame.pImageData = indices.data();
        frame.genFlags = CGIF_FRAME_GEN_USE_TRANSPARENCY | CGIF_FRAME_GEN_USE_DIFF_WINDOW;
        frame.delay = static_cast<uint16_t>(shots[done].millis / 10);
        cgif_addframe(gif, &frame); // Closing reports its failure.
    }
    const bool isSound = gif && cgif_close(gif) == CGIF_OK;
    if (gif && done < std::ssize(shots))
        return cancelled();
    if (!isSound)
        return fail({}, Tr::tr("the GIF could not be encoded"));
    return bytes;
}

} // namespace dotcell

#include "core/export/glass.h"
#include "core/export/pictures.h"

#include <QBuffer>

namespace dotcell {

QByteArray pngOf(const QImage &image)
{
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

QByteArray pngOf(const Frame &frame, const Module &module, int dotPitch)
{
    // Left to itself, an image takes the resolution of the desktop, if there is one.
    constexpr int pixelsPerMetre = 3937;
    QImage image = glassImage(frame, GlassGeometry(module, dotPitch), GlassColours::of(module));
    image.setDotsPerMeterX(pixelsPerMetre);
    image.setDotsPerMeterY(pixelsPerMetre);
    return pngOf(image);
}

} // namespace dotcell

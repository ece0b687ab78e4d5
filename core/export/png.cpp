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
    return pngOf(glassImage(frame, GlassGeometry(module, dotPitch), GlassColours::of(module)));
}

} // namespace dotcell

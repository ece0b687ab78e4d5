#include "core/export/glass.h"
#include "core/export/pictures.h"
#include "core/preview/frame_text.h"

#include <QXmlStreamWriter>

namespace dotcell {

QByteArray svgOf(const Frame &frame, const Module &module)
{
    const GlassGeometry geometry = GlassGeometry::toScale(module);
    const GlassColours colours = GlassColours::of(module).at(frame.brightness);
    const QSize size = geometry.size();
    const auto millimetres = [](int units) {
        return QString::number(units * GlassGeometry::scaleMicrons / 1000.0) + "mm";
    };

    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("svg");
    xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
    xml.writeAttribute("width", millimetres(size.width()));
    xml.writeAttribute("height", millimetres(size.height()));
    xml.writeAttribute("viewBox", QString("0 0 %1 %2").arg(size.width()).arg(size.height()));
    xml.writeTextElement("desc", frameText(frame, FrameFormat::Text));
    const auto writePath = [&xml](const QString &id, const QColor &colour, const std::vector<QRect> &rects) {
        QString path;
        for (const QRect &rect : rects)
            path +=
                QString("M%1 %2h%3v%4h-%3z").arg(rect.x()).arg(rect.y()).arg(rect.width()).arg(rect.height());
        xml.writeEmptyElement("path");
        xml.writeAttribute("id", id);
        xml.writeAttribute("fill", colour.name());
        xml.writeAttribute("d", path);
    };
    writePath("glass", colours.glass, {QRect({}, size)});
    writePath("unlit", colours.unlit, geometry.dotRects(frame, false));
    writePath("lit", colours.lit, geometry.dotRects(frame, true));
    xml.writeEndDocument();
    return bytes;
}

} // namespace dotcell

#include "app/studio/widgets/thumbnails.h"

#include <QGuiApplication>
#include <QIcon>
#include <QPainter>
#include <QPixmapCache>

namespace dotcell {

namespace {

QPixmap fitted(const QImage &image, QSize pixels)
{
    const bool fits = image.width() <= pixels.width() && image.height() <= pixels.height();
    QPixmap picture = QPixmap::fromImage(
        fits ? image : image.scaled(pixels, Qt::KeepAspectRatio, Qt::SmoothTransformation));
    picture.setDevicePixelRatio(qGuiApp->devicePixelRatio());
    return picture;
}

} // namespace

// The key is what the picture shows, so the cache never needs to be told of an edit.
QPixmap thumbnailOf(const Frame &frame, const Module &module, QSize room)
{
    const QSize pixels = room * qGuiApp->devicePixelRatio();
    QString key = QString("%1 %2 %3x%4 %5 ")
                      .arg(frame.brightness)
                      .arg(frame.columns)
                      .arg(pixels.width())
                      .arg(pixels.height())
                      .arg(module.name);
    for (const Frame::Cell &cell : frame.cells)
        key += QString::number(cell.shown.key(), 36) + ' ';
    QPixmap picture;
    if (!QPixmapCache::find(key, &picture)) {
        // Whole pixels distort dots this small, so the true proportions are restored in scaling.
        const GlassGeometry geometry(module,
                                     std::max(3, GlassGeometry::fitting(module, pixels).dotPitch() + 1));
        const QSize size =
            GlassGeometry::toScale(module).size().scaled(pixels, Qt::KeepAspectRatio).expandedTo({1, 1});
        picture = fitted(glassImage(frame, geometry, GlassColours::of(module))
                             .scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation),
                         pixels);
        QPixmapCache::insert(key, picture);
    }
    return picture;
}

QPixmap thumbnailOf(const Artwork &artwork, int frame, QSize room)
{
    const QSize pixels = room * qGuiApp->devicePixelRatio();
    const QSize grid(artwork.columns * (Glyph::width + 1) - 1, artwork.rows * (Glyph::height + 1) - 1);
    const int pitch =
        std::max(1, std::min((pixels.width() - 2) / grid.width(), (pixels.height() - 2) / grid.height()));
    QImage image(pixels.scaled(pixels.expandedTo(grid), Qt::KeepAspectRatioByExpanding),
                 QImage::Format_RGB32);
    image.fill(tileColour);
    QPainter painter(&image);
    const QSize margin = (image.size() - grid * pitch) / 2;
    for (int cell = 0; cell < artwork.columns * artwork.rows; ++cell) {
        const QPoint place(cell % artwork.columns * (Glyph::width + 1),
                           cell / artwork.columns * (Glyph::height + 1));
        paintGlyph(painter, artwork.frames[frame][cell],
                   QPoint(margin.width(), margin.height()) + place * pitch, pitch, litColour, unlitColour);
    }
    painter.end();
    return fitted(image, pixels);
}

QPixmap centred(const QPixmap &picture, QSize room, const QColor &background)
{
    QPixmap padded(room * picture.devicePixelRatio());
    padded.fill(background);
    const QSize margin = (padded.size() - picture.size()) / 2;
    QPainter(&padded).drawPixmap(QRect(QPoint(margin.width(), margin.height()), picture.size()), picture);
    padded.setDevicePixelRatio(picture.devicePixelRatio());
    return padded;
}

QIcon untinted(const QPixmap &picture)
{
    QIcon icon(picture);
    icon.addPixmap(picture, QIcon::Selected);
    return icon;
}

} // namespace dotcell

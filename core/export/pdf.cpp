#include "core/export/glass.h"
#include "core/export/pictures.h"

#include <QBuffer>
#include <QPainter>
#include <QPainterPath>
#include <QPdfWriter>

namespace dotcell {

namespace {

// In points.
constexpr double headerHeight = 40;
constexpr double captionHeight = 16;
constexpr double gap = 14;

void drawLine(QPainter &painter, const QRectF &room, const QString &text, int size, Qt::Alignment side,
              const QColor &colour)
{
    QFont font = painter.font();
    font.setPixelSize(size);
    painter.setFont(font);
    painter.setPen(colour);
    painter.drawText(room, static_cast<int>(side | Qt::AlignTop) | Qt::TextSingleLine,
                     painter.fontMetrics().elidedText(text, Qt::ElideRight, static_cast<int>(room.width())));
}

/// `dark` is the glass with no dot lit, which the file then holds only once.
void drawGlass(QPainter &painter, const QRectF &place, const Frame &frame, const GlassGeometry &geometry,
               const GlassColours &colours, const QImage &dark)
{
    painter.save();
    painter.drawImage(place, dark);
    painter.translate(place.topLeft());
    painter.scale(place.width() / geometry.size().width(), place.height() / geometry.size().height());
    QPainterPath dots;
    for (const QRect &dot : geometry.dotRects(frame, true))
        dots.addRect(dot);
    painter.fillPath(dots, colours.at(frame.brightness).lit);
    painter.restore();
}

} // namespace

Result<QByteArray> pdfOf(const Compiler &compiler, const PictureRequest &request, const Progress &progress)
{
    const Design &design = compiler.design();
    const Module &module = compiler.hardware().module;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(request.title);
    writer.setCreator("Dotcell");
    writer.setResolution(72);
    writer.setPageLayout(
        {QPageSize(QPageSize::A4), QPageLayout::Portrait, {18, 18, 18, 18}, QPageLayout::Millimeter});
    QPainter painter(&writer);

    painter.setRenderHint(QPainter::LosslessImageRendering);
    const GlassGeometry geometry(module, 12);
    const GlassColours colours = GlassColours::of(module);
    const QImage dark =
        glassImage({module.rows(), module.columns, std::vector<Frame::Cell>(module.rows() * module.columns)},
                   geometry, colours);
    const int across = module.columns > 24 ? 1 : 2;
    const double width = (writer.width() - gap * (across - 1)) / across;
    const QSizeF glass = QSizeF(geometry.size()).scaled(width, writer.height() / 3.0, Qt::KeepAspectRatio);
    const double pitch = captionHeight + glass.height() + gap;
    const int perPage = across * static_cast<int>((writer.height() - headerHeight + gap) / pitch);
    const int languages = request.hasEveryLanguage ? static_cast<int>(design.languages.size()) : 1;
    const int count = static_cast<int>(design.screens.size()) * languages;

    Moment moment = request.moment;
    for (int index = 0; index < count; ++index) {
        if (!progress(index, count))
            return cancelled();
        const int place = index % perPage;
        if (place == 0) {
            if (index > 0)
                writer.newPage();
            const QString page = Tr::tr("%1, page %2 of %3")
                                     .arg(module.name, QString::number(index / perPage + 1),
                                          QString::number((count - 1) / perPage + 1));
            drawLine(painter, {0, 0, writer.width() * 0.6, headerHeight}, request.title, 16, Qt::AlignLeft,
                     Qt::black);
            drawLine(painter, {writer.width() * 0.6, 6, writer.width() * 0.4, headerHeight}, page, 9,
                     Qt::AlignRight, Qt::darkGray);
        }
        moment.screen = index / languages;
        moment.language = request.hasEveryLanguage ? index % languages : request.moment.language;
        const int row = place / across;
        const QPointF corner(place % across * (width + gap), headerHeight + row * pitch);
        drawLine(painter, {corner, QSizeF(glass.width() * 0.85, captionHeight)},
                 design.screens[moment.screen].name, 10, Qt::AlignLeft, Qt::black);
        if (design.languages.size() > 1)
            drawLine(painter, {corner, QSizeF(glass.width(), captionHeight)},
                     design.languages[moment.language], 10, Qt::AlignRight, Qt::darkGray);
        drawGlass(painter, {corner + QPointF(0, captionHeight), glass}, upright(previewOf(compiler, moment)),
                  geometry, colours, dark);
    }
    painter.end();
    return buffer.data();
}

} // namespace dotcell

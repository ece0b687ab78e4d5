#pragma once

#include "core/emulator/frame.h"
#include "core/panel/module.h"

#include <QColor>
#include <QImage>

class QPainter;

namespace dotcell {

QColor blend(const QColor &from, const QColor &to, double share);

struct GlassColours
{
    QColor glass;
    QColor unlit;
    QColor lit;
    bool glows = true;

    static GlassColours of(const Module &module);
    /// At a frame's brightness, which is that of an OLED's dots or of an LCD's backlight.
    GlassColours at(double brightness) const;
};

/// A module's glass at a whole number of pixels for each dot, so that every dot has the same size.
class GlassGeometry
{
public:
    /// `dotPitch` is the width of a dot and its gap, in pixels.
    GlassGeometry(const Module &module, int dotPitch);
    /// The largest that fits.
    static GlassGeometry fitting(const Module &module, QSize room);
    /// For drawings: a pixel is `scaleMicrons` of the real glass.
    static GlassGeometry toScale(const Module &module);
    static constexpr int scaleMicrons = 10;

    QSize size() const;
    int dotPitch() const { return mDotPitch.width(); }
    /// The dots of a frame that are lit, or those that are not.
    std::vector<QRect> dotRects(const Frame &frame, bool areLit) const;
    QRect dotRect(int row, int column, int x, int y) const;
    /// With half the gap on each side, so that the cells tile the glass.
    QRect cellRect(int row, int column) const;
    /// As column and row; they may lie outside the panel.
    QPoint cellAt(QPoint pixel) const;

private:
    QSize mCells;
    QSize mDot;
    QSize mDotPitch;
    QSize mCellPitch;
    int mMargin;
};

QImage glassImage(const Frame &frame, const GlassGeometry &geometry, const GlassColours &colours);

/// The 16x16 chart of a datasheet: the upper four bits of a code pick the column.
QImage fontChartImage(Font font);
QByteArray pngOf(const QImage &image);

/// One glyph with square dots, from `corner`.
void paintGlyph(QPainter &painter, const Glyph &glyph, QPoint corner, int dotPitch, const QColor &lit,
                const QColor &unlit);

} // namespace dotcell

#include "core/export/map_painter.h"

#include "core/export/glass.h"

#include <QPainter>
#include <QPainterPath>

#include <memory>

namespace dotcell {

namespace {

// The zooms below which these can no longer be made out.
constexpr double leastForLabels = 0.3;
constexpr double leastForTitles = 0.18;

constexpr double cornerRadius = 7;
constexpr double headLength = 8;
constexpr double tagHeight = 16;
constexpr double textMargin = 8;

QFont fontOf(int pixels, QFont::Weight weight = QFont::Normal)
{
    QFont font;
    font.setPixelSize(pixels);
    font.setWeight(weight);
    font.setHintingPreference(QFont::PreferNoHinting); // So that a text is as wide at every zoom.
    font.setStyleStrategy(QFont::PreferNoShaping);     // No ligatures, which a search of a PDF would miss.
    return font;
}

QFont labelFont()
{
    return fontOf(14);
}

QPointF towards(QPointF from, QPointF to, double distance)
{
    const double length = QLineF(from, to).length();
    return length == 0 ? from : from + (to - from) * distance / length;
}

QPainterPath rounded(const std::vector<QPointF> &points)
{
    QPainterPath path(points.front());
    for (size_t index = 1; index + 1 < points.size(); ++index) {
        const QPointF corner = points[index];
        const double radius = std::min({cornerRadius, QLineF(points[index - 1], corner).length() / 2,
                                        QLineF(corner, points[index + 1]).length() / 2});
        path.lineTo(towards(corner, points[index - 1], radius));
        path.quadTo(corner, towards(corner, points[index + 1], radius));
    }
    path.lineTo(points.back());
    return path;
}

void drawHead(QPainter &painter, QPointF tip, QPointF from, const QColor &outline, const QColor &fill)
{
    const QPointF base = towards(tip, from, headLength);
    const QPointF across = QPointF((tip - base).y(), -(tip - base).x()) / 2;
    painter.setPen(QPen(outline, 1.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(fill);
    painter.drawPolygon(QPolygonF{towards(tip, from, 1), base + across, base - across});
}

/// It leaves and arrives heading the same way.
void drawCurve(QPainter &painter, QPointF from, QPointF to, Qt::ArrowType heading, QPen pen)
{
    constexpr double longestDashed = 5000; // Each dash takes time, seen or not.
    const double length = QLineF(from, to).length();
    const QPointF ahead(heading == Qt::LeftArrow ? -1 : 1, 0);
    const QPointF swing = ahead * std::clamp(length / 2.5, 20.0, 140.0);
    const QPointF end = to - ahead * headLength;
    QPainterPath path(from);
    path.cubicTo(from + swing, end - swing, end);
    pen.setCapStyle(Qt::RoundCap);
    if (length > longestDashed)
        pen.setStyle(Qt::SolidLine);
    painter.strokePath(path, pen);
    drawHead(painter, to, end, pen.color(), pen.color());
}

class MapPainter
{
public:
    MapPainter(QPainter &painter, const FlowMap &map, const MapStyle &style, const MapMarks &marks)
        : mPainter(painter), mMap(map), mStyle(style), mColours(style.colours), mMarks(marks)
    {
    }

    void paint(const QRectF &area)
    {
        const QRectF near = area.adjusted(-textMargin, -textMargin, textMargin, 2 * tagHeight);
        std::vector<int> arrows;
        for (int index = 0; index < std::ssize(mMap.arrows); ++index) {
            if (mMap.boundsOf(mMap.arrows[index]).intersects(near))
                arrows.push_back(index);
        }
        std::stable_partition(arrows.begin(), arrows.end(), [this](int index) { return !isLit(index); });

        mPainter.setRenderHint(QPainter::Antialiasing, mStyle.zoom >= leastForTitles);
        for (const int index : arrows)
            mStyle.zoom >= leastForTitles ? drawLine(index) : sketchLine(index);
        for (int index = 0; index < std::ssize(mMap.cards); ++index) {
            if (mMap.cards[index].box.intersects(near))
                mStyle.zoom >= leastForTitles ? drawCard(index) : sketchCard(index);
        }
        if (mStyle.zoom >= leastForTitles)
            std::for_each(arrows.begin(), arrows.end(), [this](int index) { drawLabels(index); });
        mPainter.setRenderHint(QPainter::Antialiasing);
        drawWayOfJump(mMarks.hoveredArrow >= 0 ? mMarks.hoveredArrow : mMarks.arrow);
    }

private:
    bool isPicked(int arrow) const { return arrow == mMarks.arrow || arrow == mMarks.hoveredArrow; }

    bool isLit(int arrow) const
    {
        return isPicked(arrow) || (mMarks.arrow < 0 && mMap.arrows[arrow].from() == mMarks.card);
    }

    QColor colourOf(int arrow) const
    {
        if (mMap.arrows[arrow].other == missingScreen)
            return mColours.error;
        return isLit(arrow) ? mColours.accent : mColours.line;
    }

    /// Invalid for a card that is as it should be.
    QColor alarmOf(const MapCard &card) const
    {
        if (!card.isReached)
            return mColours.warning;
        return card.isDeadEnd ? mColours.error : QColor();
    }

    /// At least a pixel wide, however far away.
    double stroke(double width) const { return std::max(width, width / 1.5 / mStyle.zoom); }

    void drawText(const QRectF &box, const QString &text, const QFont &font, const QColor &colour,
                  Qt::Alignment side)
    {
        mPainter.setFont(font);
        mPainter.setPen(colour);
        mPainter.drawText(box,
                          static_cast<int>(side | Qt::AlignVCenter) | Qt::TextSingleLine | Qt::TextDontClip,
                          QFontMetricsF(font).elidedText(text, Qt::ElideRight, box.width() + 1));
    }

    void drawBox(const QRectF &box, double radius, const QPen &pen, const QBrush &brush)
    {
        mPainter.setPen(pen);
        mPainter.setBrush(brush);
        mPainter.drawRoundedRect(box, radius, radius);
    }

    void sketchLine(int index)
    {
        const std::vector<QPointF> &path = mMap.arrows[index].path;
        mPainter.setPen(QPen(colourOf(index), 0));
        mPainter.drawPolyline(path.data(), static_cast<int>(path.size()));
    }

    void drawLine(int index)
    {
        const MapArrow &arrow = mMap.arrows[index];
        std::vector<QPointF> points = arrow.path;
        if (arrow.isJump())
            points = {mMap.laneStart(arrow), {mMap.destinationBox(arrow).left(), mMap.laneStart(arrow).y()}};
        if (arrow.kind == MapArrow::Kind::Return)
            std::reverse(points.begin(), points.end());
        const QPointF tip = points.back();
        const QPointF beforeTip = points[points.size() - 2];
        points.back() = towards(tip, beforeTip, headLength);

        const QColor colour = colourOf(index);
        QPen pen(colour, stroke(isPicked(index) ? 2.4 : 1.5), Qt::SolidLine, Qt::FlatCap);
        if (arrow.isAutomatic)
            pen.setDashPattern({3, 2.2});
        mPainter.strokePath(rounded(points), pen);
        drawHead(mPainter, tip, beforeTip, colour, colour);
        if (arrow.move == Move::Open) // The way back that comes with it.
            drawHead(mPainter, points.front(), points[1], colour, mColours.ground);
    }

    void drawWayOfJump(int index)
    {
        if (index < 0 || !mMap.arrows[index].isJump() || mMap.arrows[index].other < 0)
            return;
        const MapArrow &arrow = mMap.arrows[index];
        const QRectF name = mMap.destinationBox(arrow);
        const QRectF &target = mMap.cards[arrow.other].box;
        drawBox(target.adjusted(-3, -3, 3, 3), cornerRadius + 3,
                QPen(mColours.accent, stroke(2), Qt::DotLine), Qt::NoBrush);
        if (target.center().x() > name.right()) {
            drawCurve(mPainter, {name.right(), name.center().y()},
                      target.topLeft() + QPointF(-3, arrow.arrivalY), Qt::RightArrow,
                      QPen(mColours.accent, 2, Qt::DotLine));
        } else {
            drawCurve(mPainter, name.topLeft(), {target.right() + 3, target.center().y()}, Qt::LeftArrow,
                      QPen(mColours.accent, 2, Qt::DotLine));
        }
    }

    void drawLabels(int index)
    {
        const MapArrow &arrow = mMap.arrows[index];
        const bool hasText = mStyle.zoom >= leastForLabels;
        const bool isChosen = index == mMarks.arrow;
        const QColor colour = colourOf(index);
        if (arrow.labelWidth > 0) {
            const QRectF box = mMap.labelBox(arrow);
            drawBox(box, map_size::label / 2, QPen(isLit(index) ? colour : mColours.border, 1),
                    isChosen ? colour : mColours.card);
            const QRectF line(box.left() + textMargin, box.top(), box.width() - 2 * textMargin,
                              map_size::label);
            if (hasText && !arrow.label.isEmpty())
                drawText(line, arrow.label, mLabelFont, isChosen ? mColours.card : mColours.text,
                         Qt::AlignHCenter);
            if (hasText && !arrow.condition.isEmpty())
                drawText(line.translated(0, box.height() - map_size::label), arrow.condition, mConditionFont,
                         isChosen ? mColours.card : mColours.quiet, Qt::AlignHCenter);
        }
        if (arrow.isJump()) {
            const QRectF box = mMap.destinationBox(arrow);
            const bool isTinted = arrow.other == missingScreen || arrow.other == mMarks.card || isLit(index);
            const QColor tint = arrow.other == missingScreen ? mColours.error : mColours.accent;
            drawBox(box, 4, Qt::NoPen, blend(mColours.ground, isTinted ? tint : mColours.line, 0.22));
            if (hasText)
                drawText(box.adjusted(textMargin, 0, -textMargin, 0), arrow.destination,
                         arrow.other == screenBeneath ? mConditionFont : mLabelFont, mColours.text,
                         Qt::AlignHCenter);
        }
    }

    void sketchCard(int index)
    {
        const MapCard &card = mMap.cards[index];
        const QColor mark = index == mMarks.card ? mColours.accent : alarmOf(card);
        const double rim = (mark.isValid() ? 2 : 1) / mStyle.zoom;
        mPainter.fillRect(card.box.adjusted(-rim, -rim, rim, rim), mark.isValid() ? mark : mColours.border);
        mPainter.fillRect(card.box, mColours.card);
        if (card.screen != anyScreen)
            mStyle.drawThumbnail(mPainter, card.screen, mMap.thumbnailBox(card));
    }

    QPen outlineOf(int index) const
    {
        const MapCard &card = mMap.cards[index];
        const Qt::PenStyle style = !card.isReached || card.screen == anyScreen ? Qt::DashLine : Qt::SolidLine;
        if (index == mMarks.card)
            return {mColours.accent, stroke(2.2)};
        if (alarmOf(card).isValid())
            return {alarmOf(card), stroke(1.6), style};
        const std::vector<int> &open = mMarks.openCards;
        if (index == mMarks.hoveredCard || std::find(open.begin(), open.end(), index) != open.end())
            return {mColours.accent, stroke(1.4), style};
        return {card.screen == anyScreen ? mColours.line : mColours.border, stroke(1.2), style};
    }

    void drawCard(int index)
    {
        const MapCard &card = mMap.cards[index];
        if (index == mMarks.card) {
            QColor halo = mColours.accent;
            halo.setAlpha(56);
            drawBox(card.box.adjusted(-5, -5, 5, 5), cornerRadius + 5, Qt::NoPen, halo);
        }
        drawBox(card.box, cornerRadius, outlineOf(index),
                card.screen == anyScreen ? mColours.ground : mColours.card);
        const QRectF title(card.box.left() + textMargin, card.box.top(),
                           card.box.width() - textMargin - map_size::header, map_size::header);
        drawText(title, card.title, mTitleFont, mColours.text, Qt::AlignLeft);
        if (card.screen != anyScreen)
            mStyle.drawThumbnail(mPainter, card.screen, mMap.thumbnailBox(card));
        for (int row = 0; row < std::ssize(card.rows); ++row)
            drawRow(card, row, index == mMarks.hoveredCard && row == mMarks.hoveredRow);
        if (alarmOf(card).isValid())
            drawTag(card, card.isReached ? Tr::tr("Dead end") : Tr::tr("Unreachable"), alarmOf(card),
                    Qt::AlignRight);
        if (index == 0)
            drawTag(card, Tr::tr("Start"), mColours.accent, Qt::AlignLeft);
    }

    void drawRow(const MapCard &card, int index, bool isHovered)
    {
        const MapRow &row = card.rows[index];
        const QRectF box = card.rowBox(index).adjusted(textMargin, 0, -textMargin, 0);
        if (isHovered)
            drawBox(box.adjusted(-5, 0, 5, 0), 4, Qt::NoPen, blend(mColours.card, mColours.accent, 0.18));
        else if (index > 0)
            mPainter.fillRect(QRectF(box.topLeft(), QSizeF(box.width(), 1)),
                              blend(mColours.card, mColours.border, 0.4));
        if (mStyle.zoom < leastForLabels)
            return;
        const QFont &font = row.isConditional ? mConditionFont : mLabelFont;
        drawText(box, row.label, font, mColours.text, Qt::AlignLeft);
        const QRectF rest =
            box.adjusted(QFontMetricsF(font).horizontalAdvance(row.label) + textMargin, 0, 0, 0);
        if (!isHovered && !row.detail.isEmpty() && rest.width() > 3 * textMargin)
            drawText(rest, row.detail, mDetailFont, mColours.quiet, Qt::AlignRight);
    }

    void drawTag(const MapCard &card, const QString &text, const QColor &colour, Qt::Alignment side)
    {
        const double width = QFontMetricsF(mTagFont).horizontalAdvance(text) + 2 * textMargin;
        const double left =
            side == Qt::AlignLeft ? card.box.left() + textMargin : card.box.right() - textMargin - width;
        const QRectF box(left, card.box.top() - tagHeight + 3, width, tagHeight);
        drawBox(box, tagHeight / 2, Qt::NoPen, colour);
        drawText(box, text, mTagFont, qGray(colour.rgb()) > 140 ? QColor(0x14171C) : Qt::white,
                 Qt::AlignHCenter);
    }

    static QFont slanted(QFont font)
    {
        font.setItalic(true);
        return font;
    }

    QPainter &mPainter;
    const FlowMap &mMap;
    const MapStyle &mStyle;
    const MapColours &mColours;
    const MapMarks &mMarks;
    const QFont mLabelFont = labelFont();
    const QFont mConditionFont = slanted(labelFont());
    const QFont mDetailFont = fontOf(12);
    const QFont mTagFont = fontOf(12, QFont::DemiBold);
    /// From afar a title grows, as far as its header lets it.
    const QFont mTitleFont = fontOf(std::clamp(static_cast<int>(9.5 / mStyle.zoom), 14, 19), QFont::DemiBold);
};

} // namespace

TextWidth mapTextWidth()
{
    return [metrics = QFontMetricsF(labelFont()),
            known = std::make_shared<QHash<QString, double>>()](const QString &text) {
        double &width = (*known)[text];
        if (width == 0)
            width = metrics.horizontalAdvance(text) + 2;
        return width;
    };
}

void paintMap(QPainter &painter, const FlowMap &map, const QRectF &area, const MapStyle &style,
              const MapMarks &marks)
{
    painter.save();
    MapPainter(painter, map, style, marks).paint(area);
    painter.restore();
}

void paintLooseArrow(QPainter &painter, QPointF from, QPointF to, const QColor &colour, Qt::PenStyle pen)
{
    drawCurve(painter, from, to, Qt::RightArrow, QPen(colour, 2, pen));
}

} // namespace dotcell

#pragma once

#include "core/flow/map.h"

#include <QColor>
#include <QFont>

class QPainter;

/// Draws the flow map, for the studio and for the sheet.
namespace dotcell {

/// The defaults are those for paper.
struct MapColours
{
    QColor ground{0xFFFFFF};
    QColor card{0xFFFFFF};
    QColor border{0xB8BFC9};
    QColor text{0x1C2128};
    QColor quiet{0x69717D};
    QColor line{0x7B8491};
    QColor accent{0x1F6FD0};
    QColor warning{0xD98E04};
    QColor error{0xE5484D};
};

/// What stands out. Each is a position in the map, or -1.
struct MapMarks
{
    int card = -1; ///< The one in hand.
    int arrow = -1;
    int hoveredCard = -1;
    int hoveredRow = -1;
    int hoveredArrow = -1;
    std::vector<int> openCards; ///< Those that lie beneath the one in hand.
};

struct MapStyle
{
    MapColours colours;
    double zoom = 1; ///< Of the painter. Details that would be too small to read are left out.
    std::function<void(QPainter &, int screen, const QRectF &box)> drawThumbnail;
};

/// Measures in the map's font, and remembers. These need a QGuiApplication.
TextWidth mapTextWidth();

/// Draws what touches `area`, in the map's coordinates.
void paintMap(QPainter &painter, const FlowMap &map, const QRectF &area, const MapStyle &style,
              const MapMarks &marks = {});

/// A free curve with a head, as for a link that is being made.
void paintLooseArrow(QPainter &painter, QPointF from, QPointF to, const QColor &colour, Qt::PenStyle pen);

} // namespace dotcell

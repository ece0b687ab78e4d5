#pragma once

#include "core/flow/links.h"

#include <QRectF>

#include <functional>

/// The flow map: a card for each screen and an arrow for each link, in pixels at full size.
///
///     ┌─────────┐           ┌─────────┐
///     │ home    ├──(OK)────▶│ menu    │           Each arrow has a lane of its own beside a card, which
///     │ ▒▒▒▒▒▒▒ │◀─(Back)───┤ ▒▒▒▒▒▒▒ │           holds its label. The arrows by which a user first gets to
///     │ ▒▒▒▒▒▒▒ │           │ Clean   ├──▶ …      each screen form trees, and trees can be laid out without
///     └─────────┘           │ Exit    ├─▶(home)   a crossing. Any other arrow is drawn where it finds a
///                           └─────────┘           free way, and else ends in the name of its screen.
///
/// A general layered layout was weighed against this. It must cross lines where many screens lead home,
/// and it rearranges the whole map after a small edit.
namespace dotcell {

namespace map_size {
constexpr double header = 26;
constexpr double padding = 6; ///< Around a card's thumbnail.
constexpr double label = 20;  ///< The height of a label of one line.
constexpr double secondLine = 16;
constexpr double lead = 14; ///< The line before a label, and before the name that ends a jump.
constexpr double cardGap = 32;
constexpr double track = 8;     ///< From line to line.
constexpr double approach = 18; ///< The straight end of an arrow.
constexpr int mostTracks = 24;  ///< More lines than this move closer together.
} // namespace map_size

/// A menu's item, or the rows of its list.
struct MapRow
{
    ActionPlace place;
    QString label;
    QString detail; ///< What OK does there, other than leaving.
    bool isConditional = false;
    double top = 0; ///< From the card's.
    double height = 0;
};

struct MapCard
{
    int screen = anyScreen;
    QString title;
    QRectF box;
    std::vector<MapRow> rows;
    std::vector<int> lanes;    ///< The arrows whose labels stand beside it, from the top.
    std::vector<int> arrivals; ///< The arrows whose other end is here.
    double laneWidth = 0;      ///< Of the widest.
    bool isReached = true;
    bool isDeadEnd = false;

    QRectF rowBox(int row) const;
    /// With its lanes.
    QRectF extent() const { return box.adjusted(0, 0, laneWidth, 0); }
};

struct MapArrow
{
    enum class Kind {
        Branch, ///< Of a tree.
        Return, ///< Runs beside a branch, the other way. Its lane is at the card that it points to.
        Other,
    };

    Kind kind = Kind::Other;
    std::vector<int> links; ///< Positions in Flow::links(). Events that do the same share an arrow.
    Move move = Move::Go;
    bool isAutomatic = false;  ///< No key is pressed.
    int card = 0;              ///< That has its lane.
    int other = missingScreen; ///< The card at its other end, or screenBeneath.
    int row = -1;              ///< Of the card, where that is its label.
    QString label;
    QString condition;
    QString destination; ///< Shown where it has no path.

    double laneY = 0; ///< From the card's top.
    double labelWidth = 0;
    double destinationWidth = 0;
    double arrivalY = map_size::header / 2; ///< From the other card's top.
    std::vector<QPointF> path;              ///< From its lane's card, in level and upright lines.

    bool isJump() const { return path.empty(); }
    int from() const { return kind == Kind::Return ? other : card; }
    int to() const { return kind == Kind::Return ? card : other; }
    double labelHeight() const;
    /// To the end of its label, or of its destination if it may come to show one.
    double laneWidth() const;
};

struct FlowMap
{
    /// One for each screen, and a last one for the links that work on any screen, if there are some.
    std::vector<MapCard> cards;
    std::vector<MapArrow> arrows;
    QSizeF thumbnail;

    QRectF thumbnailBox(const MapCard &card) const;
    QPointF laneStart(const MapArrow &arrow) const;
    /// Without width if the arrow has no label of its own.
    QRectF labelBox(const MapArrow &arrow) const;
    QRectF destinationBox(const MapArrow &arrow) const;
    QRectF boundsOf(const MapArrow &arrow) const;
    QRectF bounds() const;
};

/// The width of a label's text.
using TextWidth = std::function<double(const QString &)>;

/// A screen with a `mapPosition` stands there, and moves others only out of its own way.
FlowMap mapOf(const Design &design, const Flow &flow, const Module &module, int language,
              const TextWidth &widthOf);

} // namespace dotcell

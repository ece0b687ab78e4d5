#include "core/import/image_grid.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace dotcell {

namespace {

/// Where a lit pixel meets a dark one in any frame, along each axis.
struct Edges
{
    std::vector<int> across;
    std::vector<int> down;
};

Edges edgesOf(const LitFrames &image)
{
    std::vector<bool> across(image.size.width());
    std::vector<bool> down(image.size.height());
    for (size_t frame = 0; frame < image.frames.size(); ++frame) {
        for (int y = 0; y < image.size.height(); ++y) {
            for (int x = 0; x < image.size.width(); ++x) {
                const bool isLit = image.isLit(frame, x, y);
                if (x > 0 && isLit != image.isLit(frame, x - 1, y))
                    across[x] = true;
                if (y > 0 && isLit != image.isLit(frame, x, y - 1))
                    down[y] = true;
            }
        }
    }
    const auto positions = [](const std::vector<bool> &flags) {
        std::vector<int> found;
        for (int position = 0; position < std::ssize(flags); ++position) {
            if (flags[position])
                found.push_back(position);
        }
        return found;
    };
    return {positions(across), positions(down)};
}

/// Whether each edge lies close to a line of a grid of so many dots.
bool isNearGrid(const std::vector<int> &edges, int pixels, int dots)
{
    constexpr double tolerance = 0.21; // Of a dot, which allows for rounding and for the gaps between dots.
    return std::ranges::all_of(edges, [=](int edge) {
        const double place = static_cast<double>(edge) * dots / pixels;
        return std::abs(place - std::round(place)) <= tolerance;
    });
}

/// Pixel art that was enlarged by a fraction, or drawn with gaps between its dots.
std::optional<QSize> roughGridOf(QSize pixels, const Edges &edges)
{
    constexpr int smallestDot = 4;
    for (int across = Glyph::width; across * smallestDot <= pixels.width(); across += Glyph::width) {
        const QSize dots(across, qRound(static_cast<double>(pixels.height()) * across / pixels.width()));
        if (dots.height() > 0 && isWholeCells(dots) && fits(dots, largestPicture) &&
            isNearGrid(edges.across, pixels.width(), across) &&
            isNearGrid(edges.down, pixels.height(), dots.height()))
            return dots;
    }
    return std::nullopt;
}

bool hasDarkBorder(const LitFrames &image)
{
    for (size_t frame = 0; frame < image.frames.size(); ++frame) {
        for (int x = 0; x < image.size.width(); ++x) {
            if (image.isLit(frame, x, 0) || image.isLit(frame, x, image.size.height() - 1))
                return false;
        }
        for (int y = 0; y < image.size.height(); ++y) {
            if (image.isLit(frame, 0, y) || image.isLit(frame, image.size.width() - 1, y))
                return false;
        }
    }
    return true;
}

/// Enlarged pixel art within a margin. One that is equal all round and leaves whole cells keeps the art's
/// dark rows and columns. Any other is cut off at the lit dots, unless it is itself made of whole dots.
std::optional<Grid> gridInMargin(const LitFrames &image, const Edges &edges, QSize largest,
                                 std::optional<int> scale = {})
{
    if (edges.across.empty() || edges.down.empty() || !hasDarkBorder(image))
        return std::nullopt;
    int pitch = 0;
    for (const std::vector<int> *axis : {&edges.across, &edges.down}) {
        for (const int edge : *axis)
            pitch = std::gcd(pitch, edge - axis->front());
    }
    if (pitch < 2 || pitch % scale.value_or(1) != 0)
        return std::nullopt;
    pitch = scale.value_or(pitch);
    const QRect lit(QPoint(edges.across.front(), edges.down.front()),
                    QPoint(edges.across.back() - 1, edges.down.back() - 1));
    const QRect all({}, image.size);
    const auto isOnGrid = [&](const QRect &area) {
        return (lit.left() - area.left()) % pitch == 0 && (lit.top() - area.top()) % pitch == 0 &&
               area.width() % pitch == 0 && area.height() % pitch == 0;
    };
    if (isOnGrid(all) && hasRoomForCellGaps(image.size / pitch))
        return std::nullopt;
    const int widest =
        std::min({lit.left(), lit.top(), all.right() - lit.right(), all.bottom() - lit.bottom()});
    std::optional<Grid> found;
    for (int margin = widest; margin >= 0 && !found; --margin) {
        const QRect area = all.adjusted(margin, margin, -margin, -margin);
        const QSize dots = area.size() / pitch;
        if (isOnGrid(area) && (isWholeCells(dots) || hasRoomForCellGaps(dots)) && fits(dots, largest))
            found = Grid{area, dots};
    }
    const bool isDrawing = edges.across.size() > 2 || edges.down.size() > 2;
    if (!found && isDrawing && !isOnGrid(all) && !fits(image.size, largest) &&
        fits(lit.size() / pitch, largest))
        return Grid{lit, lit.size() / pitch};
    return found;
}

} // namespace

QSize cellsFor(QSize dots)
{
    return {(dots.width() + Glyph::width - 1) / Glyph::width,
            (dots.height() + Glyph::height - 1) / Glyph::height};
}

bool fits(QSize dots, QSize cells)
{
    return cellsFor(dots).boundedTo(cells) == cellsFor(dots);
}

bool isWholeCells(QSize dots)
{
    return dots.width() % Glyph::width == 0 &&
           (dots.height() % Glyph::height == 0 || dots.height() == Glyph::height - 1);
}

bool hasRoomForCellGaps(QSize dots)
{
    return (dots.width() + 1) % (Glyph::width + 1) == 0 && (dots.height() + 1) % (Glyph::height + 1) == 0;
}

// Whole cells are the likeliest.
std::optional<Grid> gridOf(const LitFrames &image, QSize largest)
{
    const QRect all({}, image.size);
    const Edges edges = edgesOf(image);
    int block = std::gcd(image.size.width(), image.size.height());
    for (const std::vector<int> *axis : {&edges.across, &edges.down})
        block =
            std::accumulate(axis->begin(), axis->end(), block, [](int a, int b) { return std::gcd(a, b); });
    int scale = block;
    while (scale > 0 && (block % scale != 0 || !isWholeCells(image.size / scale)))
        --scale;
    if (scale > 0 && fits(image.size / scale, largestPicture))
        return Grid{all, image.size / scale};
    const auto rough = fits(image.size, largestPicture) ? std::nullopt : roughGridOf(image.size, edges);
    // A grid much finer than the rough one is that of the gaps between the dots.
    if (const auto inner = gridInMargin(image, edges, largest);
        inner && (!rough || inner->area.width() / inner->dots.width() * 2 > all.width() / rough->width()))
        return inner;
    if (rough)
        return Grid{all, *rough};
    for (const int each : {scale, block}) {
        if (each > 0 && fits(image.size / each, largest))
            return Grid{all, image.size / each};
    }
    return std::nullopt;
}

Grid gridAtScale(const LitFrames &image, int scale, QSize largest)
{
    const Grid whole{{{}, image.size}, (image.size / scale).expandedTo({1, 1})};
    const bool isExact = scale == 1 || (whole.dots * scale == image.size && isWholeCells(whole.dots));
    return isExact ? whole : gridInMargin(image, edgesOf(image), largest, scale).value_or(whole);
}

} // namespace dotcell

#include "core/import/image.h"

#include "core/import/image_frames.h"
#include "core/panel/panel_settings.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace dotcell {

namespace {

constexpr QSize cellDots(Glyph::width, Glyph::height);
constexpr QSize largestPicture(Artwork::mostColumns, Artwork::mostRows);
constexpr QSize largestSheet(64, 64);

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

/// The part of an image that holds the picture, and the dots that it stands for.
struct Grid
{
    QRect area;
    QSize dots;
};

bool hasRoomForCellGaps(QSize dots)
{
    return (dots.width() + 1) % (Glyph::width + 1) == 0 && (dots.height() + 1) % (Glyph::height + 1) == 0;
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

/// Absent unless it is pixel art that fits. Whole cells are the likeliest.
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

/// A scale of 1 takes every pixel.
Grid gridAtScale(const LitFrames &image, int scale, QSize largest)
{
    const Grid whole{{{}, image.size}, (image.size / scale).expandedTo({1, 1})};
    const bool isExact = scale == 1 || (whole.dots * scale == image.size && isWholeCells(whole.dots));
    return isExact ? whole : gridInMargin(image, edgesOf(image), largest, scale).value_or(whole);
}

/// A dot is lit if half of its pixels are. Of pixel art only the middle counts, to miss any gaps.
LitFrames resampled(const LitFrames &image, const Grid &grid, bool isPixelArt)
{
    const auto &[area, dots] = grid;
    const auto span = [isPixelArt](int dot, int count, int pixels) {
        const int start = dot * pixels / count;
        const int end = std::max(start + 1, (dot + 1) * pixels / count);
        const int margin = isPixelArt ? (end - start) / 4 : 0;
        return std::pair(start + margin, end - margin);
    };
    LitFrames result{dots, {}, image.delays};
    for (size_t frame = 0; frame < image.frames.size(); ++frame) {
        std::vector<bool> &pixels = result.frames.emplace_back();
        for (int dot = 0; dot < dots.width() * dots.height(); ++dot) {
            const auto [left, right] = span(dot % dots.width(), dots.width(), area.width());
            const auto [top, bottom] = span(dot / dots.width(), dots.height(), area.height());
            int lit = 0;
            for (int y = top; y < bottom; ++y) {
                for (int x = left; x < right; ++x)
                    lit += image.isLit(frame, area.left() + x, area.top() + y);
            }
            pixels.push_back(lit * 2 >= (right - left) * (bottom - top));
        }
    }
    return result;
}

/// Whether it is drawn as on the glass, with a dark line of dots between the cells.
bool hasCellGaps(const LitFrames &dots)
{
    const QSize pitch = cellDots + QSize(1, 1);
    if (isWholeCells(dots.size) || !hasRoomForCellGaps(dots.size))
        return false;
    for (size_t frame = 0; frame < dots.frames.size(); ++frame) {
        for (int y = 0; y < dots.size.height(); ++y) {
            for (int x = 0; x < dots.size.width(); ++x) {
                if ((x % pitch.width() == Glyph::width || y % pitch.height() == Glyph::height) &&
                    dots.isLit(frame, x, y))
                    return false;
            }
        }
    }
    return true;
}

Artwork artworkOf(const LitFrames &dots)
{
    const QSize pitch = hasCellGaps(dots) ? cellDots + QSize(1, 1) : cellDots;
    const auto withoutGaps = [pitch](int x, int y) {
        return QPoint(x - x / pitch.width() * (pitch.width() - Glyph::width),
                      y - y / pitch.height() * (pitch.height() - Glyph::height));
    };
    const QPoint end = withoutGaps(dots.size.width(), dots.size.height());
    const QSize cells = cellsFor({end.x(), end.y()});
    Artwork artwork{cells.width(), cells.height(), {}};
    artwork.frames.assign(dots.frames.size(), std::vector<Glyph>(cells.width() * cells.height()));
    for (int frame = 0; frame < std::ssize(dots.frames); ++frame) {
        for (int y = 0; y < dots.size.height(); ++y) {
            for (int x = 0; x < dots.size.width(); ++x) {
                if (dots.isLit(frame, x, y))
                    artwork.setDot(frame, withoutGaps(x, y), true);
            }
        }
    }
    return artwork;
}

/// A glyph's frames all last the same time, so a longer one is repeated. False if that takes too many.
bool applyDelays(Artwork &artwork, const std::vector<int> &delays)
{
    constexpr int longestFrameMs = 60'000;
    const int total = std::accumulate(delays.begin(), delays.end(), 0);
    const int step =
        std::accumulate(delays.begin(), delays.end(), 0, [](int a, int b) { return std::gcd(a, b); });
    const bool isExact = total / step <= Artwork::mostFrames && step <= longestFrameMs;
    artwork.frameMs = isExact ? step : std::min(longestFrameMs, total / static_cast<int>(delays.size()));
    std::vector<std::vector<Glyph>> frames;
    for (size_t frame = 0; frame < delays.size(); ++frame)
        frames.insert(frames.end(), isExact ? delays[frame] / step : 1, artwork.frames[frame]);
    artwork.frames = std::move(frames);
    return isExact;
}

/// The cells that are not blank, each once.
std::vector<Artwork> differentTiles(const Artwork &artwork)
{
    std::vector<Artwork> tiles;
    QSet<QList<Glyph>> seen{QList<Glyph>(std::ssize(artwork.frames))};
    for (int cell = 0; cell < artwork.columns * artwork.rows; ++cell) {
        QList<Glyph> overTime;
        Artwork tile{1, 1, {}, artwork.frameMs};
        for (const std::vector<Glyph> &frame : artwork.frames) {
            overTime << frame[cell];
            tile.frames.push_back({frame[cell]});
        }
        if (!seen.contains(overTime))
            tiles.push_back(std::move(tile));
        seen.insert(overTime);
    }
    return tiles;
}

Result<LitFrames> asDots(const LitFrames &image, const ImageOptions &options, QSize room,
                         std::vector<Error> &notes)
{
    const QSize largest = options.splits ? largestSheet : largestPicture;
    const QRect all({}, image.size);
    const auto art = options.scale ? gridAtScale(image, *options.scale, largest) : gridOf(image, largest);
    const Grid grid = art.value_or(
        Grid{all, image.size
                      .scaled(room.width() * Glyph::width, room.height() * Glyph::height, Qt::KeepAspectRatio)
                      .expandedTo({1, 1})});
    const QSize dots = grid.dots;
    if (!fits(dots, largest))
        return fail({}, Tr::tr("at this scale it needs %1 x %2 cells, and %3 x %4 is the most")
                            .arg(cellsFor(dots).width())
                            .arg(cellsFor(dots).height())
                            .arg(largest.width())
                            .arg(largest.height()));
    const QString sizes = Tr::tr("%1 x %2 pixels became %3 x %4 dots")
                              .arg(image.size.width())
                              .arg(image.size.height())
                              .arg(dots.width())
                              .arg(dots.height());
    if (dots != image.size && !options.scale)
        notes.push_back(
            {{},
             (art ? Tr::tr("it is enlarged pixel art: %1") : Tr::tr("it was shrunk to fit the module: %1"))
                 .arg(sizes)});
    if (grid.area != all)
        notes.push_back({{}, Tr::tr("the margin around it was left out")});
    return resampled(image, grid, art && !options.scale);
}

} // namespace

Result<> importImage(Imported &imported, const QByteArray &bytes, const QString &name,
                     const ImageOptions &options, QSize room, const Progress &progress)
{
    const auto image = litFramesOf(bytes, options.threshold, options.inverts, progress);
    const auto dots =
        image.and_then([&](const LitFrames &lit) { return asDots(lit, options, room, imported.notes); });
    if (!dots)
        return fail(dots.error());
    const auto note = [&imported](const QString &text) { imported.notes.push_back({{}, text}); };
    note(image->rule);
    Artwork artwork = artworkOf(*dots);
    if (std::ranges::adjacent_find(artwork.frames, std::not_equal_to()) == artwork.frames.end())
        artwork.frames.resize(1);
    else if (!applyDelays(artwork, dots->delays))
        note(Tr::tr("the frames' times differ, and each now lasts %1 ms").arg(artwork.frameMs));

    const std::vector<Artwork> tiles = differentTiles(artwork);
    if (tiles.empty())
        return fail({},
                    Tr::tr("no dot is lit when %1; try another threshold, or invert it").arg(image->rule));
    if (options.splits && artwork.columns * artwork.rows > 1) {
        for (size_t index = 0; index < tiles.size(); ++index)
            imported.addGlyph(glyphNameFrom(name) + '-' + QString::number(index + 1), tiles[index]);
    } else {
        imported.addGlyph(glyphNameFrom(name), artwork);
    }
    if (artwork.columns * artwork.rows > 1 && tiles.size() == 1)
        note(Tr::tr("its %1 x %2 cells have one pattern that is not blank; a panel has slots for %3")
                 .arg(artwork.columns)
                 .arg(artwork.rows)
                 .arg(slotCount));
    else if (artwork.columns * artwork.rows > 1)
        note(Tr::tr("of its %1 x %2 cells, %3 differ and are not blank; a panel has slots for %4")
                 .arg(artwork.columns)
                 .arg(artwork.rows)
                 .arg(tiles.size())
                 .arg(slotCount));
    return {};
}

} // namespace dotcell

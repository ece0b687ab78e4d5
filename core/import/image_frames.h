#pragma once

#include "core/support/progress.h"

#include <QImage>

#include <optional>
#include <vector>

namespace dotcell {

constexpr int longestImageSide = 8192;
constexpr qint64 mostImagePixels = 1 << 26; ///< Over all frames.

/// An image in which each pixel is lit or dark.
struct LitFrames
{
    QSize size;
    std::vector<std::vector<bool>> frames; ///< Row by row.
    std::vector<int> delays;               ///< In milliseconds.
    int threshold = 0;
    QString rule; ///< For a person: which pixels are the lit ones.

    bool isLit(size_t frame, int x, int y) const
    {
        return frames[frame][static_cast<size_t>(y) * size.width() + x];
    }
};

/// Whether the bytes start as a PNG, GIF, BMP or JPEG does.
bool isImage(const QByteArray &start);

/// The background is dark: what is transparent, and of two tones the one in the corners. The tones part
/// at `threshold`, or else halfway between the darkest and the lightest.
Result<LitFrames> litFramesOf(const QByteArray &bytes, std::optional<int> threshold, bool inverts,
                              const Progress &progress);

} // namespace dotcell

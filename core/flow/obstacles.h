#pragma once

#include <QHash>
#include <QRectF>

#include <vector>

namespace dotcell {

/// Boxes on a plane, kept by the squares of a grid so that asking about a place looks only at those nearby.
class Obstacles
{
public:
    static constexpr int noOwner = -1;

    void add(const QRectF &box, int owner = noOwner);
    /// Whether the box touches none but those of this owner.
    bool isFree(const QRectF &box, int owner = noOwner) const;

private:
    struct Obstacle
    {
        QRectF box;
        int owner;
    };

    QHash<QPoint, std::vector<Obstacle>> mSquares;
    std::vector<Obstacle> mLarge; ///< Those that would fill too many squares.
};

} // namespace dotcell

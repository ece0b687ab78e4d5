#include "core/flow/obstacles.h"

#include <cmath>

namespace dotcell {

namespace {

constexpr double squareSide = 256;
constexpr qint64 mostSquares = 256;

QRect squaresOf(const QRectF &box)
{
    const auto square = [](double position) { return static_cast<int>(std::floor(position / squareSide)); };
    return {QPoint(square(box.left()), square(box.top())), QPoint(square(box.right()), square(box.bottom()))};
}

} // namespace

void Obstacles::add(const QRectF &box, int owner)
{
    const QRect squares = squaresOf(box);
    if (qint64{squares.width()} * squares.height() > mostSquares) {
        mLarge.push_back({box, owner});
        return;
    }
    for (int y = squares.top(); y <= squares.bottom(); ++y) {
        for (int x = squares.left(); x <= squares.right(); ++x)
            mSquares[{x, y}].push_back({box, owner});
    }
}

bool Obstacles::isFree(const QRectF &box, int owner) const
{
    const auto blocks = [&](const Obstacle &obstacle) {
        const bool isOwn = owner != noOwner && obstacle.owner == owner;
        return !isOwn && obstacle.box.left() < box.right() && box.left() < obstacle.box.right() &&
               obstacle.box.top() < box.bottom() && box.top() < obstacle.box.bottom();
    };
    const QRect squares = squaresOf(box);
    for (int y = squares.top(); y <= squares.bottom(); ++y) {
        for (int x = squares.left(); x <= squares.right(); ++x) {
            const auto found = mSquares.constFind({x, y});
            if (found != mSquares.constEnd() && std::any_of(found->begin(), found->end(), blocks))
                return false;
        }
    }
    return std::none_of(mLarge.begin(), mLarge.end(), blocks);
}

} // namespace dotcell

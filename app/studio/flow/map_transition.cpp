#include "app/studio/flow/map_transition.h"

namespace dotcell {

namespace {

constexpr int slideMillis = 220;
constexpr size_t mostCards = 120; // A larger map changes at a stroke.

} // namespace

MapTransition::MapTransition(QWidget &widget) : mWidget(widget)
{
    mAnimation.setStartValue(0.0);
    mAnimation.setEndValue(1.0);
    mAnimation.setDuration(slideMillis);
    mAnimation.setEasingCurve(QEasingCurve::OutCubic);
    connect(&mAnimation, &QVariantAnimation::valueChanged, this,
            [this](const QVariant &share) { step(share.toDouble()); });
}

void MapTransition::remember(const FlowMap &map)
{
    finish();
    mOldCorners.clear();
    for (const MapCard &card : map.cards)
        mOldCorners.insert(card.title, card.box.topLeft());
}

QPointF MapTransition::shiftOf(const MapCard &card) const
{
    return card.box.topLeft() - mOldCorners.value(card.title, card.box.topLeft());
}

void MapTransition::start(const FlowMap &map, QPointF viewShift)
{
    mFrom.clear();
    mTo.clear();
    for (int index = 0; map.cards.size() <= mostCards && index < std::ssize(map.cards); ++index) {
        const MapCard &card = map.cards[index];
        if (mOldCorners.contains(card.title) && shiftOf(card) != viewShift) {
            mFrom.emplace_back(index, mOldCorners[card.title] + viewShift);
            mTo.emplace_back(index, card.box.topLeft());
        }
    }
    if (mFrom.empty())
        return;
    mShown = map;
    step(0);
    mAnimation.start();
}

void MapTransition::finish()
{
    mAnimation.stop();
    mWidget.update();
}

void MapTransition::step(double share)
{
    CardCorners corners = mFrom;
    for (size_t index = 0; index < corners.size(); ++index)
        corners[index].second += (mTo[index].second - mFrom[index].second) * share;
    moveCards(mShown, corners);
    mWidget.update();
}

} // namespace dotcell

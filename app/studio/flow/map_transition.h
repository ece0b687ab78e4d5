#pragma once

#include "core/flow/map_routing.h"

#include <QVariantAnimation>
#include <QWidget>

namespace dotcell {

/// Lets cards slide to their places in a new layout, so that the eye can follow. It repaints the widget.
class MapTransition : public QObject
{
public:
    explicit MapTransition(QWidget &widget);

    /// Before the map is made again.
    void remember(const FlowMap &map);
    /// How far a card of the new map lies from where it was.
    QPointF shiftOf(const MapCard &card) const;
    /// The view has moved by `viewShift`, so a card that has done the same stands still.
    void start(const FlowMap &map, QPointF viewShift);
    void finish();
    /// The new map on its way; null once it has arrived.
    const FlowMap *shown() const
    {
        return mAnimation.state() == QAbstractAnimation::Running ? &mShown : nullptr;
    }

private:
    void step(double share);

    QWidget &mWidget;
    QHash<QString, QPointF> mOldCorners; ///< By title.
    CardCorners mFrom;
    CardCorners mTo;
    FlowMap mShown;
    QVariantAnimation mAnimation;
};

} // namespace dotcell

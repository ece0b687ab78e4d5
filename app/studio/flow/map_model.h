#pragma once

#include "app/studio/document/workspace.h"
#include "core/flow/map_routing.h"

namespace dotcell {

/// Keeps the flow map of the open design. It is made again only while it is on show, and only after an edit
/// that can have changed it, so typing on the glass costs nothing here.
class MapModel : public QObject
{
    Q_OBJECT

public:
    explicit MapModel(Workspace &workspace);

    /// These may lag behind the design. Call refresh() before using their positions in it.
    const Flow &flow() const { return mFlow; }
    const FlowMap &map() const { return mMap; }
    const ScreenLink &firstLink(int arrow) const { return mFlow.links()[mMap.arrows[arrow].links.front()]; }
    std::vector<ScreenLink> linksOf(int arrow) const;
    /// The arrow of the link in the same place; -1 if there is none.
    int arrowOf(const ScreenLink &link) const;

    void setShown(bool isShown);
    void refresh();
    /// Moves cards on the map alone, until the next refresh after invalidate().
    void drag(const CardCorners &corners) { moveCards(mMap, corners); }
    void invalidate();

Q_SIGNALS:
    void rebuilding();
    void rebuilt();

private:
    bool matches(int screen) const;
    void takeChange(int screen);
    void build();

    Workspace &mWorkspace;
    Flow mFlow;
    FlowMap mMap;
    std::vector<Screen> mOutlines; ///< Each screen, without what the map does not depend on.
    int mLanguage = 0;
    bool mIsStale = true;
    bool mIsShown = false;
    bool mIsSlow = false; ///< Building takes long enough to be felt between two keys.
    QTimer mTimer;
};

} // namespace dotcell

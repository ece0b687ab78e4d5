#pragma once

#include "app/studio/flow/camera.h"
#include "app/studio/flow/map_geometry.h"
#include "app/studio/flow/map_model.h"
#include "app/studio/flow/map_thumbnails.h"
#include "app/studio/flow/map_transition.h"
#include "core/export/map_painter.h"

namespace dotcell {

/// Shows the flow map, and edits links on it. The pointer's part is in map_mouse.cpp, and that of the keys
/// and the context menu in map_commands.cpp.
class MapView : public QWidget
{
    Q_OBJECT

public:
    explicit MapView(Workspace &workspace);

    MapModel &model() { return mModel; }
    const FlowMap &map() const { return mModel.map(); }
    Camera &camera() { return mCamera; }
    const MapMarks &marks() const { return mMarks; }
    /// Whether nothing is still on its way to being shown.
    bool isSettled() const { return mThumbnails.isSettled() && !mCamera.isGliding() && !mTransition.shown(); }

    /// -1 if none is chosen.
    int chosenArrow() const { return mChosen ? mMarks.arrow : -1; }
    void choose(const std::optional<ScreenLink> &link);
    /// Carries out an edit, and chooses the link that it gives. The view stays where it is.
    void changeChosen(const std::function<ScreenLink()> &edit);
    /// Takes the screen in hand, and brings it near enough to be read.
    void goTo(int screen);
    void fit();
    void zoomBy(int steps);
    /// Lets go of every position that the designer has fixed.
    void tidy();
    void deleteChosen();

Q_SIGNALS:
    /// Another arrow is chosen, or the chosen one may have changed.
    void choiceChanged();
    /// The screen in hand is to be edited on the canvas.
    void editWanted();

protected:
    bool event(QEvent *event) override;
    void showEvent(QShowEvent *event) override;
    void hideEvent(QHideEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void leaveEvent(QEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void contextMenuEvent(QContextMenuEvent *event) override;

private:
    struct Drag
    {
        enum class Kind { Pan, Move, Link, Redirect };

        Kind kind = Kind::Pan;
        MapHit hit;
        QPointF start;   ///< On the map.
        QPointF pointer; ///< In the widget.
        bool hasBegun = false;
        CardCorners cards; ///< Those being moved, and where they were.
        int target = -1;   ///< The card under the pointer.
    };

    void takeRebuilt();
    QPointF holdAnchor();
    void takeScreen();
    void takePreview();
    void showWhole();
    int arrowTaken(int from, int to) const;
    QString tipAt(QPointF pixel);
    MapColours colours() const;
    void paintGround(QPainter &painter, const QRect &pixels) const;
    void paintHandle(QPainter &painter, int card, int row) const;
    void paintDrag(QPainter &painter) const;

    MapHit hitAt(QPointF pixel);
    void hover(const MapHit &hit);
    void takeInHand(const MapHit &hit);
    void continueDrag(Drag &drag);
    void scrollAtEdge();
    void cancelDrag();
    void finishDrag(const Drag &drag);
    QPointF cornerOfNewCard(QPointF pointer) const;

    /// To a new screen if `target` is -1.
    void link(const MapHit &from, int target, std::optional<QPoint> position);
    void redirect(int arrow, int target, QPoint position);
    void addScreen(QPointF corner);
    void renameScreen();
    void chooseNextArrow();
    std::function<void()> commandFor(const QKeyEvent &event);

    Workspace &mWorkspace;
    MapModel mModel{mWorkspace};
    MapThumbnails mThumbnails{mWorkspace};
    Camera mCamera{*this};
    MapTransition mTransition{*this};
    MapMarks mMarks;
    Frame mShownFrame; ///< Of the screen in hand.
    std::optional<ScreenLink> mChosen;
    std::optional<Drag> mDrag;
    QString mAnchor;          ///< The card that stays put while the map is made again.
    bool mShowsWhole = true;  ///< Until the designer takes hold of the view.
    bool mIsOwnDoing = false; ///< The map itself is changing the screen in hand.
    bool mIsNewToView = true; ///< Nobody has seen the map that is being replaced, so nothing glides.
    QTimer mEdgeTimer;
};

} // namespace dotcell

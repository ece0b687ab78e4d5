#pragma once

#include "app/studio/document/workspace.h"

#include <QPixmap>

#include <set>

class QPainter;

namespace dotcell {

/// The pictures on the map's cards. The screen in hand is drawn at once. The others are drawn from what is
/// kept, however old, and brought up to date in idle moments, so no repaint waits for the compiler.
class MapThumbnails : public QObject
{
    Q_OBJECT

public:
    explicit MapThumbnails(Workspace &workspace);

    void draw(QPainter &painter, int screen, const QString &name, const QRectF &box);
    /// Whether all that were drawn are up to date.
    bool isSettled() const { return mWanted.empty(); }

Q_SIGNALS:
    /// Any of them may look different.
    void changed();

private:
    struct Kept
    {
        QPixmap picture;
        QSize room;
        int age = -1; ///< Up to date while it equals mAge.
    };

    void outdateAll();
    void catchUp();
    Frame frameOf(int screen) const;

    Workspace &mWorkspace;
    QHash<QString, Kept> mKept; ///< By name, which outlasts the coming and going of other screens.
    std::set<int> mWanted;
    QSize mRoom;
    int mAge = 0;
    QTimer mTimer;
};

} // namespace dotcell

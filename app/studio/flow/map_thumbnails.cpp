#include "app/studio/flow/map_thumbnails.h"

#include "app/studio/widgets/thumbnails.h"
#include "core/preview/preview.h"

#include <QElapsedTimer>
#include <QPainter>

namespace dotcell {

namespace {

constexpr int sliceMillis = 4;
constexpr int settleMillis = 80; // Lets a zoom or a slider come to rest, where an old picture can stand in.
constexpr qint64 mostPixelsKept = 8'000'000;

qint64 pixelsOf(const QPixmap &picture)
{
    return qint64{picture.width()} * picture.height();
}

} // namespace

MapThumbnails::MapThumbnails(Workspace &workspace) : mWorkspace(workspace)
{
    mTimer.setSingleShot(true);
    connect(&mTimer, &QTimer::timeout, this, &MapThumbnails::catchUp);
    connect(&workspace.stage(), &Stage::valuesChanged, this, &MapThumbnails::outdateAll);
    connect(&workspace.stage(), &Stage::subjectChanged, this, [this, language = 0]() mutable {
        if (language != mWorkspace.moment().language)
            outdateAll();
        language = mWorkspace.moment().language;
    });
    connect(&workspace.document(), &Document::wasReset, this, [this] { mKept.clear(); });
    connect(&workspace.document(), &Document::namesChanged, this, &MapThumbnails::outdateAll);
    connect(&workspace.document(), &Document::changed, this, [this](int screen) {
        if (screen < 0 || screen >= std::ssize(mWorkspace.design().screens))
            outdateAll();
        else
            mKept[mWorkspace.design().screens[screen].name].age = -1;
    });
}

void MapThumbnails::outdateAll()
{
    ++mAge;
    Q_EMIT changed();
}

void MapThumbnails::draw(QPainter &painter, int screen, const QString &name, const QRectF &box)
{
    const QRectF place = painter.transform().mapRect(box);
    const QSize room = place.size().toSize().expandedTo({1, 1});
    if (room != mRoom)
        mWanted.clear();
    mRoom = room;
    Kept &kept = mKept[name];
    if (screen == mWorkspace.moment().screen && name == mWorkspace.screen().name) {
        kept = {thumbnailOf(mWorkspace.stage().frame(), mWorkspace.module(), room), room, -1};
    } else if (kept.age != mAge || kept.room != room) {
        mWanted.insert(screen);
        if (!mTimer.isActive())
            mTimer.start(kept.picture.isNull() ? 0 : settleMillis);
    }

    const QTransform transform = painter.transform();
    const QRect target(place.topLeft().toPoint(), room);
    painter.resetTransform();
    painter.fillRect(target, GlassColours::of(mWorkspace.module()).glass);
    if (kept.room == room)
        painter.drawPixmap(target.topLeft(), kept.picture);
    else if (!kept.picture.isNull())
        painter.drawPixmap(target, kept.picture);
    painter.setTransform(transform);
}

Frame MapThumbnails::frameOf(int screen) const
{
    const Moment &now = mWorkspace.moment();
    const Moment moment{.screen = screen,
                        .language = now.language,
                        .numbers = now.numbers,
                        .texts = now.texts,
                        .lists = now.lists};
    return upright(previewOf(mWorkspace.compiler(), moment));
}

void MapThumbnails::catchUp()
{
    const std::vector<Screen> &screens = mWorkspace.design().screens;
    qint64 pixels = 0;
    for (const Kept &kept : std::as_const(mKept))
        pixels += pixelsOf(kept.picture);
    if (pixels > mostPixelsKept)
        mKept.clear();

    QElapsedTimer clock;
    for (clock.start(); !mWanted.empty() && !clock.hasExpired(sliceMillis); mWanted.erase(mWanted.begin())) {
        if (const int screen = *mWanted.begin(); screen < std::ssize(screens))
            mKept[screens[screen].name] = {thumbnailOf(frameOf(screen), mWorkspace.module(), mRoom), mRoom,
                                           mAge};
    }
    if (!mWanted.empty())
        mTimer.start(0);
    Q_EMIT changed();
}

} // namespace dotcell

#include "app/studio/flow/map_model.h"

#include "core/export/map_painter.h"

#include <QElapsedTimer>

namespace dotcell {

namespace {

constexpr int slowMillis = 3;
constexpr int pauseMillis = 400; // In typing.

Screen outlineOf(const Screen &screen)
{
    Screen outline{
        .name = screen.name, .dwellMs = screen.dwellMs, .on = screen.on, .showWhen = screen.showWhen};
    for (int index = 0; index < std::ssize(screen.elements); ++index) {
        const Element &element = screen.elements[index];
        if (element.edit || element.kind() == ElementKind::Menu ||
            element.kind() == ElementKind::ComponentUse) {
            outline.elements.push_back(element);
            outline.elements.back().row = index; // Links name an element by its position in the list.
            outline.elements.back().column = 0;
        }
    }
    return outline;
}

} // namespace

MapModel::MapModel(Workspace &workspace) : mWorkspace(workspace), mFlow(workspace.design())
{
    mTimer.setSingleShot(true);
    connect(&mTimer, &QTimer::timeout, this, &MapModel::refresh);
    connect(&workspace.document(), &Document::changed, this, &MapModel::takeChange);
    connect(&workspace.document(), &Document::namesChanged, this, &MapModel::invalidate);
    connect(&workspace.document(), &Document::placesChanged, this, &MapModel::invalidate);
    connect(&workspace.stage(), &Stage::subjectChanged, this, [this] {
        if (mWorkspace.moment().language != mLanguage)
            invalidate();
    });
}

std::vector<ScreenLink> MapModel::linksOf(int arrow) const
{
    std::vector<ScreenLink> links;
    links.reserve(mMap.arrows[arrow].links.size());
    for (const int link : mMap.arrows[arrow].links)
        links.push_back(mFlow.links()[link]);
    return links;
}

int MapModel::arrowOf(const ScreenLink &link) const
{
    const auto isSame = [&](int index) {
        const ScreenLink &other = mFlow.links()[index];
        return other.place == link.place && other.act == link.act &&
               (link.place.cause != Cause::ShowWhen || other.to == link.to);
    };
    for (int arrow = 0; arrow < std::ssize(mMap.arrows); ++arrow) {
        if (std::any_of(mMap.arrows[arrow].links.begin(), mMap.arrows[arrow].links.end(), isSame))
            return arrow;
    }
    return -1;
}

void MapModel::setShown(bool isShown)
{
    mIsShown = isShown;
    if (isShown)
        refresh();
    else
        mTimer.stop();
}

bool MapModel::matches(int screen) const
{
    const std::vector<Screen> &screens = mWorkspace.design().screens;
    return screens.size() == mOutlines.size() && screen < std::ssize(screens) &&
           outlineOf(screens[screen]) == mOutlines[screen];
}

void MapModel::takeChange(int screen)
{
    if (!mIsStale && screen >= 0 && matches(screen))
        return;
    const bool isDue = mTimer.isActive() && mTimer.interval() == 0;
    mIsStale = true;
    if (mIsShown && !isDue)
        mTimer.start(mIsSlow ? pauseMillis : 0);
}

void MapModel::invalidate()
{
    mIsStale = true;
    if (mIsShown)
        mTimer.start(0);
}

void MapModel::refresh()
{
    if (!mIsStale)
        return;
    mTimer.stop();
    Q_EMIT rebuilding();
    QElapsedTimer clock;
    clock.start();
    build();
    mIsSlow = clock.hasExpired(slowMillis);
    mIsStale = false;
    Q_EMIT rebuilt();
}

void MapModel::build()
{
    const Design &design = mWorkspace.design();
    mLanguage = mWorkspace.moment().language;
    mFlow = Flow(design);
    mMap = mapOf(design, mFlow, mWorkspace.module(), mLanguage, mapTextWidth());
    mOutlines.resize(design.screens.size());
    std::transform(design.screens.begin(), design.screens.end(), mOutlines.begin(), outlineOf);
}

} // namespace dotcell

#pragma once

#include "app/studio/flow/map_view.h"

#include <QToolButton>

namespace dotcell {

/// The map under its tools.
class FlowPane : public QWidget
{
public:
    /// `extra` is a further tool.
    FlowPane(Workspace &workspace, QAction *extra);

    MapView &view() const { return *mView; }

private:
    using Fault = bool (*)(const MapCard &);

    QWidget *makeSearch();
    /// Counts the screens with a fault, and leads from one to the next.
    QToolButton *makeCounter(const QString &name, const QIcon &mark, const QString &caption, Fault hasFault);
    void goToNext(const std::function<bool(const MapCard &)> &isWanted);

    Workspace &mWorkspace;
    MapView *mView;
};

} // namespace dotcell

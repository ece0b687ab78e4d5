#pragma once

#include "app/studio/panel/connection.h"

#include <QWidget>

namespace dotcell {

/// The dock of the live panel: the virtual glass or the real link's status, and its one action, which opens
/// the assistant.
class PanelView : public QWidget
{
public:
    explicit PanelView(Workspace &workspace);

private:
    Connection mConnection;
};

} // namespace dotcell

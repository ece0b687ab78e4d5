#include "app/studio/panel/panel_view.h"

#include "app/studio/canvas/glass_view.h"
#include "app/studio/panel/connect_assistant.h"
#include "app/studio/panel/link_status.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"

namespace dotcell {

PanelView::PanelView(Workspace &workspace) : mConnection(workspace)
{
    QAction *assist = makeAction(this, "plug", Tr::tr("Connect a Pa&nel…"), QKeySequence("Ctrl+K"),
                                 [this] { ConnectAssistant(window(), mConnection).exec(); });
    addAction(assist);
    QToolButton *connectButton = makeButton("plug", Tr::tr("Connect…"), [assist] { assist->trigger(); });
    connectButton->setToolTip(Tr::tr("Wire, flash, connect and test a real panel"));
    QToolButton *restart = iconButton("restart", Tr::tr("Restart the panel and repaint it"),
                                      [this] { mConnection.restartPanel(); });
    QToolButton *leave = iconButton("stop", Tr::tr("Disconnect"), [this] { mConnection.disconnectPort(); });
    GlassView *glass = named(new GlassView, Tr::tr("Virtual panel"));
    QVBoxLayout *layout = columnIn(this);
    layout->addWidget(glass, 1);
    layout->addWidget(new LinkStatus(mConnection, Tr::tr("Virtual panel")));
    layout->addLayout(rowOf({connectButton, nullptr, restart, leave}));
    layout->addStretch();

    const auto display = [=, this] {
        glass->setVisible(!mConnection.isReal());
        restart->setVisible(mConnection.isReal());
        leave->setVisible(mConnection.isReal());
        connectButton->setText(mConnection.isReal() ? Tr::tr("Assistant…") : Tr::tr("Connect…"));
    };
    connect(&mConnection, &Connection::changed, this, display);
    connect(&mConnection, &Connection::virtualFrameChanged, glass,
            [glass, &workspace](const Frame &frame) { glass->setFrame(frame, workspace.module()); });
    display();
}

} // namespace dotcell

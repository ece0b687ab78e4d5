#pragma once

#include "app/studio/canvas/glass_view.h"
#include "app/studio/document/workspace.h"
#include "core/link/live_panel.h"

#include <QComboBox>
#include <QLabel>
#include <QToolButton>

namespace dotcell {

/// The connection to a real or virtual panel, which follows the preview. It starts on the virtual one.
class PanelView : public QWidget
{
public:
    explicit PanelView(Workspace &workspace);

private:
    bool isVirtual() const { return mPorts->currentText() == mPorts->itemText(0); }
    void listPorts();
    void connectPanel();
    void disconnectPanel(const QString &status);
    void push();

    Workspace &mWorkspace;
    HardwareSettings mSettings; ///< Those that the connection was made with.
    std::unique_ptr<LivePanel> mPanel;
    QComboBox *mPorts = new QComboBox;
    QToolButton *mButton;
    QLabel *mStatus;
    GlassView *mGlass = new GlassView;
};

} // namespace dotcell

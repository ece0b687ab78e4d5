#include "app/studio/panel/panel_view.h"

#include "app/studio/widgets/common.h"
#include "core/link/virtual_port.h"

#include <QSerialPortInfo>

namespace dotcell {

PanelView::PanelView(Workspace &workspace)
    : mWorkspace(workspace),
      mButton(makeButton({}, Tr::tr("Connect or disconnect"),
                         [this] { mPanel ? disconnectPanel(Tr::tr("Not connected.")) : connectPanel(); })),
      mStatus(quietLabel())
{
    named(mPorts, Tr::tr("Port"))->setEditable(true);
    mPorts->setToolTip(Tr::tr("The bridge's serial port. Disconnect to choose or type another."));
    mPorts->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    mPorts->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    mPorts->addItem(Tr::tr("Virtual panel"));
    QVBoxLayout *layout = columnIn(this);
    layout->addLayout(rowOf({mPorts, mButton}));
    layout->addWidget(named(mGlass, Tr::tr("Virtual panel")), 1);
    layout->addWidget(mStatus);
    layout->addStretch();
    connect(&workspace, &Workspace::previewChanged, this, &PanelView::push);
    connectPanel();
}

void PanelView::listPorts()
{
    for (const QSerialPortInfo &port : QSerialPortInfo::availablePorts()) {
        if (mPorts->findText(port.systemLocation()) < 0)
            mPorts->addItem(port.systemLocation());
    }
}

void PanelView::connectPanel()
{
    const Hardware &hardware = mWorkspace.compiler().hardware();
    mSettings = mWorkspace.design().hardware;
    mPanel.reset();
    auto port = isVirtual() ? Result<std::unique_ptr<QIODevice>>(std::make_unique<VirtualPort>(hardware))
                            : openSerialPort(mPorts->currentText());
    if (!port) {
        disconnectPanel(port.error().message());
        return;
    }
    mPanel = std::make_unique<LivePanel>(std::move(*port), hardware);
    connect(mPanel.get(), &LivePanel::caughtUp, this, [this] {
        mStatus->setText(Tr::tr("Connected and up to date."));
        if (auto *virtualPort = dynamic_cast<VirtualPort *>(&mPanel->port())) {
            const Emulator &emulator = virtualPort->emulator();
            mGlass->setFrame(
                emulator.controller().frame(emulator.now() + micros(1000) * mWorkspace.moment().millis),
                emulator.controller().hardware().module);
        }
    });
    connect(mPanel.get(), &LivePanel::failed, this, &PanelView::disconnectPanel, Qt::QueuedConnection);
    mStatus->setText(Tr::tr("Connecting…"));
    mButton->setText(Tr::tr("Disconnect"));
    mPorts->setEnabled(false);
    mGlass->setVisible(isVirtual());
    mPanel->show(mWorkspace.picture());
}

void PanelView::disconnectPanel(const QString &status)
{
    mPanel.reset();
    mStatus->setText(status);
    mButton->setText(Tr::tr("Connect"));
    mPorts->setEnabled(true);
    mGlass->hide();
    listPorts();
}

// Other settings may mean other pins, which are never driven without the user's say.
void PanelView::push()
{
    if (mPanel && mSettings == mWorkspace.design().hardware)
        mPanel->show(mWorkspace.picture());
    else if (mPanel && isVirtual())
        connectPanel();
    else if (mPanel)
        disconnectPanel(Tr::tr("The hardware settings have changed. Check the wiring, then connect again."));
}

} // namespace dotcell

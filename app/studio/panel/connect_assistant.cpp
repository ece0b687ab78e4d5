#include "app/studio/panel/connect_assistant.h"

#include "app/studio/panel/controls_test.h"
#include "app/studio/panel/link_status.h"
#include "app/studio/panel/panel_tests.h"
#include "app/studio/start/hardware_dialog.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/plain_scroller.h"
#include "app/studio/widgets/prompts.h"
#include "app/studio/widgets/theme.h"

#include <QDialogButtonBox>
#include <QPushButton>

namespace dotcell {

namespace {

bool isInUse(const Connection &connection)
{
    return connection.isReal() && connection.status().state != LiveStatus::State::Failed;
}

} // namespace

ConnectAssistant::ConnectAssistant(QWidget *parent, Connection &connection, const PortLister &lister)
    : QDialog(parent), mConnection(connection), mPicker(new BoardPicker(lister, connection.location())),
      mHardware(plainLabel()), mDangers(named(plainLabel(), Tr::tr("Dangers"))),
      mNotes(named(plainLabel(), Tr::tr("Jumpers and cautions")))
{
    setWindowTitle(Tr::tr("Connect a Panel"));
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->button(QDialogButtonBox::Close)->setAutoDefault(false);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    QScrollArea *steps = plainScroller(makeSteps());
    steps->setFixedWidth(380);
    auto *column = new QVBoxLayout(this);
    column->addLayout(rowOf({steps, plainScroller(makeWiring())}));
    column->addWidget(buttons);
    resize(1100, 660);

    followDesign();
    connect(mPicker, &BoardPicker::changed, this, &ConnectAssistant::display);
    connect(mPicker, &BoardPicker::aboutToFlash, &connection, &Connection::disconnectPort);
    connect(mConfirm, &QCheckBox::toggled, this, &ConnectAssistant::offerConnect);
    connect(&connection, &Connection::changed, this, &ConnectAssistant::offerConnect);
    display();
}

void ConnectAssistant::reject()
{
    if (!mPicker->isFlashing() ||
        askUser(this, Tr::tr("The board is being flashed, and would be left half written."),
                {Tr::tr("Stop Flashing"), Tr::tr("Go On")}) == 0)
        QDialog::reject();
}

QWidget *ConnectAssistant::makeSteps()
{
    auto *steps = new QWidget;
    auto *column = new QVBoxLayout(steps);
    column->setContentsMargins(0, 0, 16, 0);
    const auto addStep = [column](const QString &title) {
        column->addSpacing(column->isEmpty() ? 0 : 10);
        column->addWidget(headingLabel(title, 1.1));
    };
    addStep(Tr::tr("1  Board"));
    column->addWidget(mPicker);

    addStep(Tr::tr("2  Wiring"));
    column->addWidget(mHardware);
    column->addLayout(rowOf({makeButton("hardware", Tr::tr("Module, Bus and Pins…"),
                                        [this] {
                                            editHardware(this, mConnection.workspace(), &mPicker->board());
                                            followDesign();
                                            mConfirm->setChecked(false);
                                            display();
                                        }),
                             nullptr}));

    addStep(Tr::tr("3  Connect"));
    mConnect = makeButton("plug", Tr::tr("Connect"), [this] {
        if (isInUse(mConnection))
            return mConnection.disconnectPort();
        adoptBoard(mConnection.workspace(), mPicker->board());
        mConnection.connectTo(mPicker->location());
    });
    column->addWidget(named(mConfirm, mConfirm->text()));
    column->addLayout(rowOf({mConnect, nullptr}));
    column->addWidget(new LinkStatus(mConnection, Tr::tr("No pin is driven until you connect.")));

    addStep(Tr::tr("4  Test"));
    column->addWidget(makePanelTests(mConnection));

    addStep(Tr::tr("5  Controls"));
    column->addWidget(makeControlsTest(mConnection));
    column->addStretch();
    return steps;
}

QWidget *ConnectAssistant::makeWiring()
{
    QPalette colours;
    colours.setColor(QPalette::Window, errorColour.darker(125));
    colours.setColor(QPalette::WindowText, Qt::white);
    mDangers->setPalette(colours);
    mDangers->setAutoFillBackground(true);
    mDangers->setMargin(8);
    auto *wiring = new QWidget;
    auto *column = new QVBoxLayout(wiring);
    column->setContentsMargins({});
    column->addWidget(mDangers);
    column->addWidget(named(mDiagram, Tr::tr("Wiring")), 1);
    column->addWidget(mNotes);
    return wiring;
}

void ConnectAssistant::followDesign()
{
    if (const Hardware &hardware = mConnection.workspace().compiler().hardware(); hardware.boardIsGiven)
        mPicker->setBoard(*hardware.board);
}

void ConnectAssistant::display()
{
    const Hardware &hardware = mConnection.workspace().compiler().hardware();
    HardwareSettings picked = mConnection.workspace().design().hardware;
    picked.board = mPicker->board().name;
    const auto fitted = resolveHardware(picked).and_then(wiringGuide);
    const WiringGuide guide =
        fitted ? *fitted : WiringGuide{.dangers = {sentence(fitted.error().cause) + '.'}};
    mFitsBoard = fitted.has_value();
    mHardware->setText(Tr::tr("%1 on %2, at %3 V. Unplug the board, and wire it as drawn.")
                           .arg(hardware.module.name, nameOf(hardware.bus), nameOf(hardware.supply)));
    mDiagram->setGuide(guide);
    if (mDangers->text() != guide.dangers.join('\n'))
        mConfirm->setChecked(false);
    mDangers->setText(guide.dangers.join('\n'));
    mDangers->setVisible(!guide.dangers.isEmpty());
    QStringList notes = guide.cautions;
    if (!guide.jumpers.isEmpty())
        notes.prepend(Tr::tr("Jumpers: %1.").arg(guide.jumpers.join("; ")));
    mNotes->setText(notes.join('\n'));
    offerConnect();
}

void ConnectAssistant::offerConnect()
{
    const bool isConnected = isInUse(mConnection);
    const bool needsWord = mFitsBoard && !mDangers->text().isEmpty();
    mConfirm->setVisible(needsWord);
    mConfirm->setEnabled(!isConnected);
    mConnect->setText(isConnected ? Tr::tr("Disconnect") : Tr::tr("Connect"));
    mConnect->setEnabled(isConnected || (mFitsBoard && !mPicker->location().isEmpty() &&
                                         !mPicker->isFlashing() && (!needsWord || mConfirm->isChecked())));
}

} // namespace dotcell

#include "app/studio/panel/link_status.h"

#include "app/studio/document/latencies.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/theme.h"

#include <QBoxLayout>

namespace dotcell {

LinkStatus::LinkStatus(const Connection &connection, QString whileVirtual)
    : mConnection(connection), mWhileVirtual(std::move(whileVirtual)),
      mState(named(plainLabel(), Tr::tr("Link state"))),
      mFigures(named(quietLabel(), Tr::tr("Link figures"))),
      mMessage(named(plainLabel(), Tr::tr("Link message")))
{
    auto *column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    for (QLabel *label : {mState, mFigures, mMessage})
        column->addWidget(label);
    mFigures->setToolTip(Tr::tr(
        "The time from the last change to the bridge's reply, and the frames that had to be sent again."));
    connect(&connection, &Connection::changed, this, &LinkStatus::display);
    connect(&connection.workspace().latencies(), &Latencies::noted, this, &LinkStatus::display);
    display();
}

void LinkStatus::display()
{
    using State = LiveStatus::State;
    const LiveStatus &status = mConnection.status();
    const bool isReal = mConnection.isReal();
    const QString place = mConnection.location().section('/', -1);
    const QString state = status.state == State::Live         ? Tr::tr("Live on %1")
                          : status.state == State::Recovering ? Tr::tr("Reconnecting to %1…")
                          : status.state == State::Failed     ? Tr::tr("Not connected to %1")
                                                              : Tr::tr("Connecting to %1…");
    QPalette colours;
    if (isReal)
        colours.setColor(QPalette::WindowText, status.state == State::Live     ? goodColour
                                               : status.state == State::Failed ? errorColour
                                                                               : warningColour);
    mState->setPalette(colours);
    mState->setText(isReal ? "● " + state.arg(place) : mWhileVirtual);

    const QList<double> &latencies = mConnection.workspace().latencies().millis();
    mFigures->setText(Tr::tr("Latency: %1   Retries: %2")
                          .arg(latencies.isEmpty() ? "–" : Tr::tr("%1 ms").arg(latencies.back(), 0, 'f', 1))
                          .arg(status.retries));
    mFigures->setVisible(isReal && status.state != State::Failed);
    mMessage->setText(!isReal                    ? mConnection.notice()
                      : status.message.isEmpty() ? QString()
                                                 : sentence(status.message) + '.');
    mMessage->setVisible(!mMessage->text().isEmpty());
}

} // namespace dotcell

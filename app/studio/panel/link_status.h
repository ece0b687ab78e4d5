#pragma once

#include "app/studio/panel/connection.h"

#include <QLabel>

namespace dotcell {

/// The connection's state, its latency and retries, and the cause of any trouble.
class LinkStatus : public QWidget
{
public:
    /// `whileVirtual` stands for the state while no real panel is connected.
    LinkStatus(const Connection &connection, QString whileVirtual);

private:
    void display();

    const Connection &mConnection;
    QString mWhileVirtual;
    QLabel *mState;
    QLabel *mFigures;
    QLabel *mMessage;
};

} // namespace dotcell

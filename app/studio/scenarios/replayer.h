#pragma once

#include "app/studio/document/workspace.h"

namespace dotcell {

/// Plays a scenario in play mode, slowly enough to follow. Where it ends or first fails, time stands still
/// until the user goes on.
class Replayer : public QObject
{
    Q_OBJECT

public:
    explicit Replayer(Workspace &workspace);

    bool isReplaying() const { return mPace.isActive(); }
    void start(const QString &name);
    void stop();

Q_SIGNALS:
    void reached(int step);
    void stopped();

private:
    void advance();
    /// These two return whether the step is over.
    bool press(const EventsStep &keys);
    bool wait(const WaitStep &pause);
    void letUserOn();

    Workspace &mWorkspace;
    QString mName;
    Scenario mScenario;
    int mFailing = -1; ///< The first step that fails.
    int mStep = 0;
    int mDone = 0; ///< Of that step: events, or milliseconds.
    bool mIsStepping = false;
    bool mHoldsClock = false;
    QTimer mPace;
};

} // namespace dotcell

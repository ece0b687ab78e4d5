#pragma once

#include "app/studio/document/workspace.h"

namespace dotcell {

/// Writes down what is done in play mode, from the first screen on, and adds it to the design as a scenario
/// that expects what came of it.
class Recorder : public QObject
{
    Q_OBJECT

public:
    explicit Recorder(Workspace &workspace);

    bool isRecording() const { return mIsRecording; }
    const Scenario &steps() const { return mSteps; }
    void start();
    /// The scenario is to check what the panel shows now, and what has been called and changed.
    void expect();
    /// Also comes when play mode ends, or does what no scenario could.
    void finish();

Q_SIGNALS:
    void changed();
    void recorded(const QString &name);

private:
    void take(const ScenarioStep &step);

    Workspace &mWorkspace;
    Scenario mSteps;
    bool mIsRecording = false;
};

} // namespace dotcell

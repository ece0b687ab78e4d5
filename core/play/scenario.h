#pragma once

#include "core/play/play.h"
#include "core/preview/animation.h"

/// Runs a design's scenarios (docs/behaviour.md).
namespace dotcell {

/// One thing that a step did not find as it expected.
struct Difference
{
    QString what;     ///< Translated: "the screen", "row 2", "volume", "the calls".
    QString expected; ///< Texts and rows are in quotes.
    QString found;

    bool operator==(const Difference &) const = default;
};

struct StepFailure
{
    int step = 0; ///< From 0.
    std::vector<Difference> differences;
    QString cause; ///< In their place, where the step names something that the design lacks.

    /// Lines for a person, with what was expected above what was found. It does not name the step.
    QStringList lines() const;
};

/// Plays a scenario step by step, from the first screen and the samples unless `start` says otherwise.
/// The compiler must outlive it.
class ScenarioRun
{
public:
    ScenarioRun(const Compiler &compiler, Scenario scenario, const std::optional<Moment> &start = {});

    bool isOver() const { return mNext >= std::ssize(mScenario); }
    /// The step that advance() takes next.
    int nextStep() const { return mNext; }
    /// Takes one step. A failure does not stop the run.
    void advance();
    /// Takes all that are left.
    void finish();

    const std::vector<StepFailure> &failures() const { return mFailures; }
    /// All that were made so far, in order.
    const QStringList &calls() const { return mCalls; }
    /// Its moment() is what to draw. It may be moved out, to play on from here.
    Play &play() { return mPlay; }

private:
    const Compiler &mCompiler;
    Scenario mScenario;
    Play mPlay;
    int mNext = 0;
    std::vector<StepFailure> mFailures;
    QStringList mCalls;
    qsizetype mCallsExpected = 0; ///< How many of them came before the last expectation.
};

/// The panel's rows as a scenario expects them: as the text format gives them, without trailing spaces.
QStringList rowsOf(const Compiler &compiler, const Moment &moment);

/// All of a scenario. Each key and each value is held for long enough to be read, though only waits let the
/// design's time pass. A long wait is shown in time-lapse.
Result<std::vector<Shot>> filmOf(const Compiler &compiler, const Scenario &scenario,
                                 const std::optional<Moment> &start = {}, const Progress &progress = carryOn);

} // namespace dotcell

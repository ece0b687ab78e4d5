#include "app/studio/scenarios/expecting.h"

#include "core/play/scenario.h"

namespace dotcell {

namespace {

/// Shows `change` each expectation, with all that could be expected there.
Scenario
rewritten(const Compiler &compiler, Scenario scenario,
          const std::function<void(ExpectStep &step, const ExpectStep &outcome, const Play &play)> &change)
{
    ScenarioRun run(compiler, scenario);
    for (qsizetype callsSeen = 0; !run.isOver(); run.advance()) {
        auto *step = std::get_if<ExpectStep>(&scenario[run.nextStep()]);
        if (!step)
            continue;
        const Moment moment = run.play().moment();
        ExpectStep outcome{.screen = compiler.design().screens[moment.screen].name,
                           .calls = run.calls().mid(callsSeen),
                           .rows = rowsOf(compiler, moment)};
        for (const QString &name : run.play().takeChanges())
            outcome.values[name] = run.play().value(name);
        callsSeen = run.calls().size();
        change(*step, outcome, run.play());
    }
    return scenario;
}

bool passes(const Compiler &compiler, const Scenario &scenario)
{
    ScenarioRun run(compiler, scenario);
    while (!run.isOver() && run.failures().empty())
        run.advance();
    return run.failures().empty();
}

bool isWait(const ScenarioStep &step)
{
    return std::holds_alternative<WaitStep>(step);
}

/// Each trial plays the whole scenario, so a long one keeps its later pauses.
void dropIdlePauses(const Compiler &compiler, Scenario &scenario)
{
    constexpr int mostTrials = 200;
    constexpr int roundMillis = 100;
    Scenario trial = scenario;
    std::erase_if(trial, isWait);
    if (passes(compiler, trial)) {
        scenario = trial;
        return;
    }
    int trials = 0;
    for (size_t index = 0; index < scenario.size() && trials < mostTrials;) {
        if (!isWait(scenario[index])) {
            ++index;
            continue;
        }
        ++trials;
        trial = scenario;
        trial.erase(trial.begin() + static_cast<std::ptrdiff_t>(index));
        if (passes(compiler, trial)) {
            scenario = trial;
            continue;
        }
        trial = scenario;
        int &millis = std::get<WaitStep>(trial[index++]).millis;
        millis = std::min(longestWaitMs, (millis + roundMillis - 1) / roundMillis * roundMillis);
        if (passes(compiler, trial))
            scenario = trial;
    }
}

} // namespace

Scenario withExpectations(const Compiler &compiler, Scenario scenario)
{
    return rewritten(compiler, std::move(scenario),
                     [](ExpectStep &step, const ExpectStep &outcome, const Play &) {
                         if (step == ExpectStep())
                             step = outcome;
                     });
}

Scenario withPresentOutcome(const Compiler &compiler, Scenario scenario)
{
    const auto update = [&compiler](ExpectStep &step, const ExpectStep &outcome, const Play &play) {
        const Values old = step.values;
        step = {.screen = step.screen ? outcome.screen : std::nullopt,
                .calls = step.calls ? outcome.calls : std::nullopt,
                .rows = step.rows ? outcome.rows : std::nullopt};
        for (const QString &name : old.keys()) {
            if (compiler.design().variables.contains(name))
                step.values[name] = play.value(name);
        }
    };
    return rewritten(compiler, std::move(scenario), update);
}

Scenario tidied(const Compiler &compiler, Scenario scenario)
{
    constexpr int mostEventsInStep = 10;
    dropIdlePauses(compiler, scenario);
    Scenario joined;
    for (ScenarioStep &step : scenario) {
        auto *last = joined.empty() ? nullptr : std::get_if<EventsStep>(&joined.back());
        const auto *keys = std::get_if<EventsStep>(&step);
        if (last && keys && last->events.size() < mostEventsInStep)
            last->events += keys->events;
        else
            joined.push_back(std::move(step));
    }
    return joined;
}

} // namespace dotcell

#pragma once

#include "app/cli/arguments.h"
#include "core/play/play.h"

/// The options that choose a moment (docs/command-line.md).
namespace dotcell {

Options momentOptions();

/// From --screen, --language and --set alone.
Result<Moment> startOf(const Arguments &arguments, const Design &design);
/// Played on from there by --scenario and --event.
Result<Play> playOf(const Arguments &arguments, const Compiler &compiler);
/// From all of them.
Result<Moment> momentOf(const Arguments &arguments, const Compiler &compiler);

/// The steps of --scenario, then those of --event.
Result<Scenario> stepsOf(const Arguments &arguments, const Design &design);
/// The same screen this long after it was entered, with no key since. No timeout is followed.
Moment atTime(Moment moment, const Design &design, uint32_t millis);

Result<int> screenNamed(const Design &design, const QString &name);
Result<Scenario> scenarioNamed(const Design &design, const QString &name);
/// Names parted by commas or spaces.
QStringList eventsIn(QString text);

} // namespace dotcell

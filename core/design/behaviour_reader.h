#pragma once

#include "core/design/design.h"
#include "core/support/json_reader.h"

namespace dotcell {

QString readText(const JsonValue &value);
QStringList readTexts(const JsonValue &value, int most);

/// Reads conditions, values, actions and scenarios, for use inside readJson(). How those are spelt depends on
/// the design's languages, events and variables, so it must have these by then.
class BehaviourReader
{
public:
    explicit BehaviourReader(const Design &design) : mDesign(design) {}

    /// A code or a position.
    int language(const JsonValue &value) const;
    Condition condition(const JsonValue &value) const;
    Action action(const JsonValue &value) const;
    Handlers handlers(const JsonValue &value) const;
    Scenario scenario(const JsonValue &value) const;

private:
    std::optional<VariableType> typeOf(const QString &variable) const;
    std::optional<int> numberNamed(const QString &word, const QString &variable) const;
    int number(const JsonValue &value, const QString &variable) const;
    Bounds bounds(const JsonValue &value, const QString &variable) const;
    Value valueOf(const JsonValue &value, const QString &variable) const;
    Values values(const JsonValue &value) const;
    Act act(const JsonValue &value) const;
    QString eventNamed(const QString &name) const;
    ScenarioStep step(const JsonValue &value) const;
    ExpectStep expectation(const JsonValue &value) const;

    const Design &mDesign;
};

} // namespace dotcell

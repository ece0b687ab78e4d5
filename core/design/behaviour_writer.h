#pragma once

#include "core/design/design.h"
#include "core/support/json_writer.h"

namespace dotcell {

/// Spells conditions, values, actions and scenarios in the shortest way that suits their variables' types.
class BehaviourWriter
{
public:
    explicit BehaviourWriter(const Design &design) : mDesign(design) {}

    JsonText language(int position) const;
    JsonText condition(const Condition &condition) const;
    JsonText action(const Action &action) const;
    JsonText handlers(const Handlers &handlers) const;
    JsonText scenario(const Scenario &scenario) const;

private:
    JsonText number(int value, const QString &variable) const;
    JsonText values(const Values &values) const;
    JsonText act(const Act &act) const;
    JsonText step(const ScenarioStep &step) const;

    const Design &mDesign;
};

} // namespace dotcell

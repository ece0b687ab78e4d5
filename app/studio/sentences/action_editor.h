#pragma once

#include "app/studio/sentences/lines.h"

namespace dotcell {

/// An action's cases, each with its condition and a line for each thing that it does, in the order in
/// which they run. Naming a screen or a variable that the design lacks adds it.
class ActionEditor : public Lines
{
public:
    ActionEditor(Workspace &workspace, const Action &action);

    Action action() const;

private:
    /// An empty name in the act stands for a line whose name is still to be picked.
    struct Case
    {
        Act act;
        bool hasCondition = false;
        bool hasCall = false;
    };

    void build() override;
    void addCondition(size_t index);
    void addSet(size_t index, const QString &variable);
    void addAmount(size_t index, const QString &variable);
    void addCall(size_t index);
    void addMove(size_t index);
    void addChips(size_t index);

    std::vector<Case> mCases;
};

} // namespace dotcell

#pragma once

#include "app/studio/sentences/lines.h"

namespace dotcell {

/// "Keys: Down, OK", "Expect screen home, volume 50".
QString stepText(const ScenarioStep &step, const Design &design);

/// The pickers for one step of a scenario.
class StepEditor : public Lines
{
public:
    explicit StepEditor(Workspace &workspace) : Lines(workspace) {}

    /// Without a line whose variable is still to be picked.
    ScenarioStep step() const;
    void setStep(const ScenarioStep &step);

private:
    void build() override;
    void addEvents();
    void addWait();
    void addValues(Values &values, const QString &verb);
    void addExpectation(ExpectStep &expected);
    void addTexts(std::optional<QStringList> &texts, const QString &title);

    ScenarioStep mStep;
    bool mIsBuilt = false;
};

} // namespace dotcell

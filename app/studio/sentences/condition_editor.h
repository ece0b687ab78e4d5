#pragma once

#include "app/studio/sentences/lines.h"

namespace dotcell {

/// "When [heating] [is] [On]", a line for each variable. Naming one that the design lacks adds a flag.
class ConditionEditor : public Lines
{
public:
    /// An empty condition gets a blank line to start from.
    ConditionEditor(Workspace &workspace, const Condition &condition);

    Condition condition() const;
    bool hasLines() const { return !mClauses.empty(); }

private:
    enum class Test { Is, AtLeast, AtMost, Between };

    struct Clause
    {
        QString variable;
        Test test = Test::Is;
        int first = 0;
        int second = 0; ///< Only of Between.
    };

    void build() override;
    void addClause(size_t index);
    QWidget *makeTest(size_t index);
    QWidget *makeBound(size_t index, int Clause::*bound, const QString &title);
    void pickVariable(size_t index, const QString &name);

    std::vector<Clause> mClauses;
};

} // namespace dotcell

#include "app/studio/sentences/condition_editor.h"

#include "app/studio/inspector/value_field.h"
#include "app/studio/sentences/name_picker.h"
#include "app/studio/widgets/labels.h"

namespace dotcell {

ConditionEditor::ConditionEditor(Workspace &workspace, const Condition &condition) : Lines(workspace)
{
    for (const auto &[name, bounds] : condition.asKeyValueRange()) {
        if (bounds.min == bounds.max)
            mClauses.push_back({name, Test::Is, bounds.min});
        else if (bounds.max == Bounds().max)
            mClauses.push_back({name, Test::AtLeast, bounds.min});
        else if (bounds.min == Bounds().min)
            mClauses.push_back({name, Test::AtMost, bounds.max});
        else
            mClauses.push_back({name, Test::Between, bounds.min, bounds.max});
    }
    if (mClauses.empty())
        mClauses.emplace_back();
    ConditionEditor::build();
}

Condition ConditionEditor::condition() const
{
    Condition all;
    for (const Clause &clause : mClauses) {
        Bounds bounds{clause.first, clause.first};
        if (clause.test == Test::AtLeast)
            bounds = {.min = clause.first};
        else if (clause.test == Test::AtMost)
            bounds = {.max = clause.first};
        else if (clause.test == Test::Between)
            bounds = {std::min(clause.first, clause.second), std::max(clause.first, clause.second)};
        if (!clause.variable.isEmpty())
            all.insert(clause.variable, bounds);
    }
    return all;
}

void ConditionEditor::build()
{
    for (size_t index = 0; index < mClauses.size(); ++index)
        addClause(index);
    if (mClauses.size() == mostEntries || (hasLines() && mClauses.back().variable.isEmpty()))
        return;
    addLine({lead({}), chip(hasLines() ? Tr::tr("And…") : Tr::tr("When…"),
                            Tr::tr("Adds something that must hold too."), [this] {
                                mClauses.emplace_back();
                                rebuild();
                            })});
}

void ConditionEditor::addClause(size_t index)
{
    const Clause &clause = mClauses[index];
    const Design &design = workspace().design();
    const Condition others = condition();
    QStringList names = design.variables.keys();
    names.removeIf([&](const QString &name) {
        return design.variables[name].type == VariableType::Text ||
               (name != clause.variable && others.contains(name));
    });
    auto *picker = new NamePicker(NameKind::Variable, names, clause.variable, Tr::tr("Variable to test"));
    connect(picker, &NamePicker::picked, this,
            [this, index](const QString &name) { pickVariable(index, name); });

    QList<QWidget *> parts{lead(index == 0 ? Tr::tr("When") : Tr::tr("and")), picker};
    if (clause.variable.isEmpty())
        focusLater(picker);
    else
        parts << makeTest(index) << makeBound(index, &Clause::first, Tr::tr("Value to test for"));
    if (!clause.variable.isEmpty() && clause.test == Test::Between)
        parts << makeBound(index, &Clause::second, Tr::tr("Upper value"));
    addLine(parts, [this, index] {
        mClauses.erase(mClauses.begin() + static_cast<std::ptrdiff_t>(index));
        reshape();
    });
}

QWidget *ConditionEditor::makeTest(size_t index)
{
    const Variable variable = workspace().design().variables.value(mClauses[index].variable);
    if (variable.type == VariableType::Flag && mClauses[index].test == Test::Is)
        return plainLabel(Tr::tr("is"));
    auto *box = named(new QComboBox, Tr::tr("Test"));
    box->addItems({Tr::tr("is"), Tr::tr("is at least"), Tr::tr("is at most"), Tr::tr("is between")});
    box->setCurrentIndex(static_cast<int>(mClauses[index].test));
    box->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    connect(box, &QComboBox::activated, this, [this, index, variable](int test) {
        mClauses[index].test = static_cast<Test>(test);
        mClauses[index].second = workspace().design().rangeOf(variable).max;
        reshape();
    });
    return box;
}

QWidget *ConditionEditor::makeBound(size_t index, int Clause::*bound, const QString &title)
{
    auto *field = new ValueField(workspace().design(), mClauses[index].variable,
                                 workspace().moment().language, title, ValueField::Use::Bound);
    field->setValue(mClauses[index].*bound);
    connect(field, &ValueField::edited, this, [this, index, bound, field] {
        mClauses[index].*bound = std::get<int>(field->value());
        Q_EMIT edited();
    });
    return field;
}

// It starts as the test that is most often meant.
void ConditionEditor::pickVariable(size_t index, const QString &name)
{
    provideVariable(workspace().document(), name, VariableType::Flag);
    const Design &design = workspace().design();
    const Variable variable = design.variables.value(name);
    if (variable.type == VariableType::Flag)
        mClauses[index] = {name, Test::Is, 1};
    else if (variable.type == VariableType::List)
        mClauses[index] = {name, Test::AtLeast, 1};
    else
        mClauses[index] = {name, design.labelsOf(variable).empty() ? Test::AtLeast : Test::Is,
                           variable.sample};
    reshape();
}

} // namespace dotcell

#include "app/studio/sentences/action_editor.h"

#include "app/studio/inspector/value_field.h"
#include "app/studio/sentences/condition_editor.h"
#include "app/studio/sentences/name_picker.h"
#include "app/studio/widgets/labels.h"

namespace dotcell {

namespace {

QWidget *rule()
{
    auto *line = new QFrame;
    line->setFrameStyle(QFrame::HLine | QFrame::Plain);
    line->setForegroundRole(QPalette::Mid);
    line->setFixedHeight(9);
    return line;
}

bool needsScreen(Move move)
{
    return move == Move::Go || move == Move::Open;
}

} // namespace

ActionEditor::ActionEditor(Workspace &workspace, const Action &action) : Lines(workspace)
{
    for (const Act &act : action)
        mCases.push_back({act, !act.when.isEmpty(), !act.call.isEmpty()});
    if (mCases.empty())
        mCases.emplace_back();
    ActionEditor::build();
}

// A case that does nothing still keeps later ones from being taken, so only the last such ones go.
Action ActionEditor::action() const
{
    Action action;
    for (const Case &each : mCases) {
        Act act = each.act;
        act.set.remove({});
        act.add.remove({});
        if (needsScreen(act.move) && act.screen.isEmpty())
            act.move = Move::Stay;
        if (!needsScreen(act.move))
            act.screen.clear();
        action.push_back(std::move(act));
    }
    while (!action.empty() && action.back() == Act())
        action.pop_back();
    return action;
}

void ActionEditor::build()
{
    for (size_t index = 0; index < mCases.size(); ++index) {
        const Case &each = mCases[index];
        if (index > 0) {
            addWidget(rule());
            addLine({headingLabel(Tr::tr("Otherwise"))}, [this, index] {
                mCases.erase(mCases.begin() + static_cast<std::ptrdiff_t>(index));
                reshape();
            });
        }
        if (each.hasCondition)
            addCondition(index);
        if (each.act.reset) {
            addLine({lead(Tr::tr("Reset")), lead(Tr::tr("all kept variables to their samples"))},
                    [this, index] {
                        mCases[index].act.reset = false;
                        reshape();
                    });
        }
        for (const QString &variable : each.act.set.keys())
            addSet(index, variable);
        for (const QString &variable : each.act.add.keys())
            addAmount(index, variable);
        if (each.hasCall)
            addCall(index);
        if (each.act.move != Move::Stay)
            addMove(index);
        addChips(index);
    }
}

void ActionEditor::addCondition(size_t index)
{
    auto *editor = new ConditionEditor(workspace(), mCases[index].act.when);
    connect(editor, &Lines::edited, this, [this, index, editor] {
        mCases[index].act.when = editor->condition();
        mCases[index].hasCondition = editor->hasLines();
        if (!editor->hasLines())
            rebuild();
        Q_EMIT edited();
    });
    addWidget(editor);
}

void ActionEditor::addSet(size_t index, const QString &variable)
{
    Document &document = workspace().document();
    auto *picker = new NamePicker(NameKind::Variable, namesFor(document, Reference::ValueVariable), variable,
                                  Tr::tr("Variable to set"));
    connect(picker, &NamePicker::picked, this, [this, index, variable, &document](const QString &name) {
        provideVariable(document, name, VariableType::Flag);
        const Variable chosen = document.design().variables.value(name);
        mCases[index].act.set.remove(variable);
        mCases[index].act.set[name] = chosen.type == VariableType::Flag ? Value(1) : sampleOf(chosen);
        reshape();
    });
    QList<QWidget *> parts{lead(Tr::tr("Set")), picker};
    if (variable.isEmpty()) {
        focusLater(picker);
    } else {
        auto *field = new ValueField(document.design(), variable, workspace().moment().language,
                                     Tr::tr("Value to set"));
        field->setValue(mCases[index].act.set.value(variable));
        connect(field, &ValueField::edited, this, [this, index, variable, field] {
            mCases[index].act.set[variable] = field->value();
            Q_EMIT edited();
        });
        parts << plainLabel(Tr::tr("to", "set a variable to a value")) << field;
    }
    addLine(parts, [this, index, variable] {
        mCases[index].act.set.remove(variable);
        reshape();
    });
}

void ActionEditor::addAmount(size_t index, const QString &variable)
{
    Document &document = workspace().document();
    auto *picker = new NamePicker(NameKind::Variable, namesFor(document, Reference::NumberVariable), variable,
                                  Tr::tr("Variable to change"));
    connect(picker, &NamePicker::picked, this, [this, index, variable, &document](const QString &name) {
        provideVariable(document, name, VariableType::Number);
        mCases[index].act.add.remove(variable);
        mCases[index].act.add[name] = document.design().variables.value(name).step;
        reshape();
    });
    QList<QWidget *> parts{lead(Tr::tr("Change")), picker};
    if (variable.isEmpty()) {
        focusLater(picker);
    } else {
        auto *field = new ValueField(document.design(), variable, workspace().moment().language,
                                     Tr::tr("Amount"), ValueField::Use::Amount);
        field->setValue(mCases[index].act.add.value(variable));
        connect(field, &ValueField::edited, this, [this, index, variable, field] {
            mCases[index].act.add[variable] = std::get<int>(field->value());
            Q_EMIT edited();
        });
        parts << plainLabel(Tr::tr("by", "change a variable by an amount")) << field;
    }
    addLine(parts, [this, index, variable] {
        mCases[index].act.add.remove(variable);
        reshape();
    });
}

void ActionEditor::addCall(size_t index)
{
    const QString &call = mCases[index].act.call;
    auto *picker = new NamePicker(NameKind::Call, workspace().document().names(NameKind::Call), call,
                                  Tr::tr("Call to make"));
    connect(picker, &NamePicker::picked, this, [this, index](const QString &name) {
        mCases[index].act.call = name;
        Q_EMIT edited();
    });
    if (call.isEmpty())
        focusLater(picker);
    addLine({lead(Tr::tr("Call")), picker}, [this, index] {
        mCases[index].act.call.clear();
        mCases[index].hasCall = false;
        reshape();
    });
}

void ActionEditor::addMove(size_t index)
{
    const Act &act = mCases[index].act;
    auto *how = named(new QComboBox, Tr::tr("Way to leave"));
    how->addItem(Tr::tr("open"), static_cast<int>(Move::Open));
    how->addItem(Tr::tr("go to"), static_cast<int>(Move::Go));
    how->addItem(Tr::tr("go back"), static_cast<int>(Move::Back));
    how->setCurrentIndex(how->findData(static_cast<int>(act.move)));
    how->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    connect(how, &QComboBox::activated, this, [this, index, how] {
        mCases[index].act.move = static_cast<Move>(how->currentData().toInt());
        reshape();
    });
    QList<QWidget *> parts{lead(Tr::tr("Then")), how};
    if (needsScreen(act.move)) {
        Document &document = workspace().document();
        auto *picker = new NamePicker(NameKind::Screen, document.names(NameKind::Screen), act.screen,
                                      Tr::tr("Screen to show"));
        connect(picker, &NamePicker::picked, this, [this, index, &document](const QString &name) {
            if (!document.hasName(NameKind::Screen, name) && document.design().screens.size() < mostScreens)
                document.appendScreen({name});
            mCases[index].act.screen = name;
            Q_EMIT edited();
        });
        if (act.screen.isEmpty())
            focusLater(picker);
        parts << picker;
    }
    addLine(parts, [this, index] {
        mCases[index].act.move = Move::Stay;
        reshape();
    });
}

void ActionEditor::addChips(size_t index)
{
    const Case &each = mCases[index];
    QList<QWidget *> chips;
    const auto offer = [&](bool isPossible, const QString &text, const QString &tip,
                           const std::function<void(Case &)> &change) {
        if (isPossible) {
            chips << chip(text, tip, [this, index, change] {
                change(mCases[index]);
                reshape();
            });
        }
    };
    const bool stays = each.act.move == Move::Stay;
    offer(stays, Tr::tr("Open"), Tr::tr("Opens a screen above this one, so that Back returns here."),
          [](Case &c) { c.act.move = Move::Open; });
    offer(stays, Tr::tr("Go To"), Tr::tr("Shows a screen in place of this one."),
          [](Case &c) { c.act.move = Move::Go; });
    offer(stays, Tr::tr("Go Back"), Tr::tr("Returns to the screen beneath."),
          [](Case &c) { c.act.move = Move::Back; });
    offer(!each.hasCall, Tr::tr("Call"), Tr::tr("Tells the firmware."), [](Case &c) { c.hasCall = true; });
    offer(each.act.set.size() < mostEntries, Tr::tr("Set"), Tr::tr("Gives a variable a value."),
          [](Case &c) { c.act.set[{}] = 0; });
    offer(each.act.add.size() < mostEntries, Tr::tr("Change"), Tr::tr("Adds to a number, or takes from it."),
          [](Case &c) { c.act.add[{}] = 1; });
    offer(!each.act.reset, Tr::tr("Reset"), Tr::tr("Every kept variable goes back to its sample."),
          [](Case &c) { c.act.reset = true; });
    offer(!each.hasCondition, Tr::tr("When…"), Tr::tr("Does this only while a condition holds."),
          [](Case &c) { c.hasCondition = true; });
    if (each.hasCondition && index + 1 == mCases.size() && mCases.size() < mostEntries) {
        chips << chip(Tr::tr("Otherwise…"), Tr::tr("Adds what to do when the condition does not hold."),
                      [this] {
                          mCases.emplace_back();
                          rebuild();
                      });
    }
    addLine(chips);
}

} // namespace dotcell

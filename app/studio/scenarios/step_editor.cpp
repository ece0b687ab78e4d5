#include "app/studio/scenarios/step_editor.h"

#include "app/studio/inspector/list_fields.h"
#include "app/studio/inspector/value_field.h"
#include "app/studio/sentences/name_picker.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/fields.h"
#include "app/studio/widgets/labels.h"
#include "core/flow/wording.h"

#include <QFontDatabase>
#include <QMenu>

namespace dotcell {

namespace {

QStringList valueTexts(const Values &values, const Design &design)
{
    QStringList texts;
    for (const auto &[name, value] : values.asKeyValueRange())
        texts << Tr::tr("%1 = %2").arg(name, Wording(design).value(name, value));
    return texts;
}

} // namespace

QString stepText(const ScenarioStep &step, const Design &design)
{
    QStringList parts;
    if (const auto *keys = std::get_if<EventsStep>(&step)) {
        for (const QString &event : keys->events)
            parts << Wording::event(event);
        return Tr::tr("Keys: %1").arg(parts.join(", "));
    }
    if (const auto *set = std::get_if<SetStep>(&step))
        return Tr::tr("Set %1").arg(valueTexts(set->values, design).join(", "));
    if (const auto *wait = std::get_if<WaitStep>(&step))
        return Tr::tr("Wait %1").arg(Wording::duration(wait->millis));
    const auto &expected = std::get<ExpectStep>(step);
    if (expected.screen)
        parts << Tr::tr("screen %1").arg(*expected.screen);
    parts += valueTexts(expected.values, design);
    for (const QString &call : expected.calls.value_or(QStringList()))
        parts << Tr::tr("call %1").arg(call);
    if (expected.calls && expected.calls->isEmpty())
        parts << Tr::tr("no call");
    if (expected.rows)
        parts << Tr::tr("these rows");
    return parts.isEmpty() ? Tr::tr("Expect what is there") : Tr::tr("Expect %1").arg(parts.join(", "));
}

ScenarioStep StepEditor::step() const
{
    ScenarioStep step = mStep;
    if (auto *set = std::get_if<SetStep>(&step))
        set->values.remove({});
    if (auto *expected = std::get_if<ExpectStep>(&step))
        expected->values.remove({});
    return step;
}

void StepEditor::setStep(const ScenarioStep &step)
{
    if (mIsBuilt && step == this->step())
        return;
    mStep = step;
    mIsBuilt = true;
    rebuild();
}

void StepEditor::build()
{
    if (std::holds_alternative<EventsStep>(mStep)) {
        addEvents();
    } else if (std::holds_alternative<WaitStep>(mStep)) {
        addWait();
    } else if (auto *set = std::get_if<SetStep>(&mStep)) {
        addValues(set->values, Tr::tr("Set"));
        addLine({chip(Tr::tr("Value"), Tr::tr("Adds a value that the firmware sets."), [this, set] {
            set->values[{}] = 0;
            rebuild();
        })});
    } else {
        addExpectation(std::get<ExpectStep>(mStep));
    }
}

void StepEditor::addEvents()
{
    static const QRegularExpression separator("[\\s,]+");
    auto *field = named(new QLineEdit(std::get<EventsStep>(mStep).events.join(' ')), Tr::tr("Keys"));
    guardField(field);
    const auto take = [this, field] {
        const QStringList events = field->text().split(separator, Qt::SkipEmptyParts);
        const auto isAllowed = [](const QString &event) { return event.size() <= longestName; };
        if (events.isEmpty() || !std::all_of(events.begin(), events.end(), isAllowed))
            return;
        std::get<EventsStep>(mStep).events = events;
        Q_EMIT edited();
    };
    connect(field, &QLineEdit::textEdited, this, take);
    QToolButton *add = iconButton("add", Tr::tr("Add a Key"), [] {});
    add->setMenu(new QMenu(add));
    add->setPopupMode(QToolButton::InstantPopup);
    for (const QString &event : workspace().design().eventNames()) {
        connect(add->menu()->addAction(withoutMnemonic(Wording::event(event))), &QAction::triggered, this,
                [field, event, take] {
                    field->setText((field->text() + ' ' + event).trimmed());
                    take();
                });
    }
    addLine({lead(Tr::tr("Keys")), field, add});
}

void StepEditor::addWait()
{
    auto *box = named(new UnitSpin, Tr::tr("Time to wait"));
    box->describe({}, Variable{.decimals = 3, .unit = {{allLanguages, Tr::tr("s", "seconds")}}}, 0);
    box->setRange(0, longestWaitMs);
    box->setSingleStep(100);
    box->setValue(std::get<WaitStep>(mStep).millis);
    guardField(box);
    connect(box, &QSpinBox::valueChanged, this, [this](int millis) {
        mStep = WaitStep{millis};
        Q_EMIT edited();
    });
    addLine({lead(Tr::tr("Wait")), box});
}

// The lines are made anew whenever the step is replaced, so they can keep a reference into it.
void StepEditor::addValues(Values &values, const QString &verb)
{
    const Design &design = workspace().design();
    for (const QString &variable : values.keys()) {
        auto *picker = new NamePicker(NameKind::Variable, design.variables.keys(), variable,
                                      Tr::tr("Variable of the step"));
        picker->setEditable(false);
        connect(picker, &NamePicker::picked, this, [this, &values, variable](const QString &name) {
            values.remove(variable);
            values[name] = sampleOf(workspace().design().variables.value(name));
            reshape();
        });
        QList<QWidget *> parts{lead(verb), picker};
        if (!variable.isEmpty()) {
            auto *field =
                new ValueField(design, variable, workspace().moment().language, Tr::tr("Value of the step"));
            field->setValue(values[variable]);
            connect(field, &ValueField::edited, this, [this, &values, variable, field] {
                values[variable] = field->value();
                Q_EMIT edited();
            });
            parts << field;
        }
        addLine(parts, [this, &values, variable] {
            values.remove(variable);
            reshape();
        });
    }
}

void StepEditor::addTexts(std::optional<QStringList> &texts, const QString &title)
{
    if (!texts)
        return;
    const bool areRows = &texts == &std::get<ExpectStep>(mStep).rows;
    auto *field = named(new LinesField, title);
    if (areRows)
        field->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    field->setLines(*texts);
    guardField(field);
    connect(field, &LinesField::edited, this, [this, &texts, field, areRows] {
        QStringList lines = field->lines();
        if (areRows)
            lines.resize(workspace().module().rows());
        else
            lines.removeIf([](const QString &call) { return !checkName(NameKind::Call, call); });
        texts = lines;
        Q_EMIT edited();
    });
    addLine({lead(title), field}, [this, &texts] {
        texts.reset();
        reshape();
    });
}

void StepEditor::addExpectation(ExpectStep &expected)
{
    if (expected.screen) {
        auto *picker = new NamePicker(NameKind::Screen, workspace().document().names(NameKind::Screen),
                                      *expected.screen, Tr::tr("Screen to expect"));
        connect(picker, &NamePicker::picked, this, [this, &expected](const QString &name) {
            expected.screen = name;
            Q_EMIT edited();
        });
        addLine({lead(Tr::tr("Screen")), picker}, [this, &expected] {
            expected.screen.reset();
            reshape();
        });
    }
    addValues(expected.values, Tr::tr("Value"));
    addTexts(expected.calls, Tr::tr("Calls"));
    addTexts(expected.rows, Tr::tr("Rows"));

    QList<QWidget *> chips;
    const auto offer = [&](bool isPossible, const QString &text, const std::function<void()> &change) {
        if (isPossible) {
            chips << chip(text, Tr::tr("Expects this too."), [this, change] {
                change();
                reshape();
            });
        }
    };
    offer(!expected.screen, Tr::tr("Screen"),
          [this, &expected] { expected.screen = workspace().screen().name; });
    offer(true, Tr::tr("Value"), [&expected] { expected.values[{}] = 0; });
    offer(!expected.calls, Tr::tr("Calls"), [&expected] { expected.calls = QStringList(); });
    offer(!expected.rows, Tr::tr("Rows"),
          [this, &expected] { expected.rows = QStringList(workspace().module().rows()); });
    addLine(chips);
}

} // namespace dotcell

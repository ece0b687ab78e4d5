#include "app/studio/play/value_controls.h"

#include "app/studio/document/play_session.h"
#include "app/studio/inspector/value_field.h"
#include "app/studio/widgets/fields.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "core/design/properties.h"
#include "core/design/resolve.h"
#include "core/flow/wording.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QSlider>

namespace dotcell {

namespace {

constexpr int mostControls = 200;

/// Gathers what is shown or tested, but not what an action only sets.
struct Gatherer : PropertyVisitor
{
    QStringList names;

    void reference(const Property & /*property*/, QString &name, Reference to) override
    {
        if (kindOf(to) == NameKind::Variable)
            names << name;
    }

    void condition(const Property & /*property*/, Condition &value) override { names += value.keys(); }
};

} // namespace

QStringList variablesThatMatter(const Design &design, const Screen &screen)
{
    Gatherer gatherer;
    for (const Placed &placed : resolve(design, screen)) {
        Element element = *placed.element;
        element.when = placed.when;
        if (auto *menu = std::get_if<Menu>(&element.body))
            menu->variable.clear(); // The keys move that.
        visitProperties(element, gatherer);
    }
    Screen own{.on = screen.on};
    Design rules{.on = design.on};
    visitProperties(own, gatherer);
    visitProperties(rules, gatherer);
    for (const Screen &each : design.screens)
        gatherer.names += each.showWhen.keys();
    gatherer.names.removeDuplicates();
    gatherer.names.removeIf([&design](const QString &name) { return !design.variables.contains(name); });
    return gatherer.names;
}

ValueControls::ValueControls(Workspace &workspace) : mWorkspace(workspace)
{
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    connect(&workspace.stage(), &Stage::subjectChanged, this, &ValueControls::rebuild);
}

void ValueControls::showAll(bool showsAll)
{
    mShowsAll = showsAll;
    rebuild();
}

void ValueControls::showEvent(QShowEvent * /*event*/)
{
    rebuild();
}

// A control may change the screen, and so be dropped from within its own signal.
void ValueControls::rebuild()
{
    const Design &design = mWorkspace.design();
    if (!isVisible())
        return;
    const QStringList names =
        (mShowsAll ? design.variables.keys() : variablesThatMatter(design, mWorkspace.screen()))
            .mid(0, mostControls);
    const auto source = std::tuple(names, design.variables, mWorkspace.language(), design.decimalMark);
    if (mMadeFrom == source)
        return;
    mMadeFrom = source;
    auto *page = new QWidget;
    auto *form = new QFormLayout(page);
    form->setContentsMargins(2, 0, 2, 0);
    form->setVerticalSpacing(4);
    for (const QString &name : names) {
        QLabel *label = plainLabel(fontMetrics().elidedText(name, Qt::ElideRight, 92));
        label->setWordWrap(false);
        label->setToolTip(plainTip((name + '\n' + design.variables[name].note).trimmed()));
        form->addRow(label, makeControl(name));
    }
    if (names.isEmpty())
        form->addRow(quietLabel(Tr::tr("This screen shows and tests no variable.")));
    if (QWidget *old = takeWidget())
        old->deleteLater();
    setWidget(page);
}

Value ValueControls::shownValue(const QString &name) const
{
    const Moment &moment = mWorkspace.moment();
    const Variable variable = mWorkspace.design().variables.value(name);
    if (variable.isNumeric())
        return numberAt(moment, mWorkspace.design(), name);
    if (variable.type == VariableType::Text)
        return moment.texts.value(name, variable.sampleText);
    return moment.lists.value(name, variable.sampleRows);
}

void ValueControls::take(const QString &name, const Value &value)
{
    if (mWorkspace.play().isPlaying())
        mWorkspace.play().set({{name, value}});
    else
        mWorkspace.stage().tryValue(name, value);
}

QWidget *ValueControls::makeControl(const QString &name)
{
    const auto follow = [this, name](QWidget *control, const std::function<void(const Value &)> &show) {
        const auto update = [this, name, control, show, type = mWorkspace.design().variables[name].type] {
            const QSignalBlocker quiet(control);
            if (mWorkspace.design().variables.value(name).type == type)
                show(shownValue(name));
        };
        connect(&mWorkspace.stage(), &Stage::valuesChanged, control, update);
        connect(&mWorkspace.stage(), &Stage::subjectChanged, control, update);
        update();
    };
    const Design &design = mWorkspace.design();
    const Variable variable = design.variables[name];
    if (variable.type == VariableType::Flag) {
        auto *box = named(new QCheckBox, name);
        box->setFocusPolicy(Qt::TabFocus);
        connect(box, &QCheckBox::clicked, this, [this, name](bool isOn) { take(name, isOn ? 1 : 0); });
        follow(box, [this, name, box](const Value &value) {
            box->setChecked(std::get<int>(value) != 0);
            box->setText(withoutMnemonic(
                Wording(mWorkspace.design(), mWorkspace.moment().language).value(name, value)));
        });
        return box;
    }
    auto *field = new ValueField(design, name, mWorkspace.moment().language, name);
    connect(field, &ValueField::edited, this, [this, name, field] { take(name, field->value()); });
    follow(field, [field](const Value &value) { field->setValue(value); });
    if (variable.type != VariableType::Number || !variable.labels.empty())
        return field;

    auto *slider = named(new QSlider(Qt::Horizontal), name);
    slider->setRange(variable.min, variable.max);
    slider->setSingleStep(variable.step);
    slider->setFocusPolicy(Qt::TabFocus);
    connect(slider, &QSlider::valueChanged, this, [this, name, variable](int value) {
        const qint64 pastStep = (qint64{value} - variable.min) % variable.step;
        take(name, value == variable.max ? value : static_cast<int>(value - pastStep));
    });
    follow(slider, [slider](const Value &value) { slider->setValue(std::get<int>(value)); });
    field->setFixedWidth(84);
    auto *both = new QWidget;
    both->setLayout(rowOf({slider, field}));
    return both;
}

} // namespace dotcell

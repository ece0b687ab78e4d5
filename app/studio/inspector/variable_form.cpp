#include "app/studio/inspector/variable_form.h"

#include "app/studio/inspector/sections.h"
#include "app/studio/widgets/layouts.h"

namespace dotcell {

namespace {

constexpr int lastMinuteOfDay = 24 * 60 - 1;
constexpr int lastSecondOfHour = 60 * 60 - 1;

/// What an edit of one property asks of the others, so that it brings no problem of its own.
void keepSound(Variable &variable, const Variable &before, const Design &design)
{
    if (variable.type != before.type)
        variable.labels.clear();
    const qint64 count = std::ssize(variable.labels);
    if (variable.type == VariableType::Number && count > 0 && count != std::ssize(before.labels) &&
        (before.labels.empty() || qint64{before.max} - before.min + 1 == std::ssize(before.labels)))
        variable.max = static_cast<int>(std::min<qint64>(variable.min + count - 1, Bounds().max));
    const bool isClock = variable.format == NumberFormat::Hhmm || variable.format == NumberFormat::Hmm;
    const bool isTime = variable.format != NumberFormat::Decimal && variable.format != NumberFormat::Hex;
    if (isTime && variable.format != before.format && variable.max == Variable().max)
        variable.max = isClock ? lastMinuteOfDay : lastSecondOfHour;
    if (variable.min != before.min)
        variable.max = std::max(variable.max, variable.min);
    if (variable.max != before.max)
        variable.min = std::min(variable.min, variable.max);
    const Bounds range = design.rangeOf(variable);
    if (variable.isNumeric() && range != design.rangeOf(before) && range.min <= range.max)
        variable.sample = std::clamp(variable.sample, range.min, range.max);
    if (variable.length != before.length)
        variable.sampleText.truncate(variable.length);
}

} // namespace

VariableForm::VariableForm(Workspace &workspace, Qt::Orientation orientation)
    : mWorkspace(workspace),
      mNameField(new NameField(workspace.document(), NameKind::Variable, Tr::tr("Name of the variable")))
{
    // How a value is written comes first, since its range is given that way.
    const std::vector<std::vector<std::string_view>> groups{
        {"type", "format", "decimals", "unit", "labels", "length", "characters"},
        {"min", "max", "sample", "step", "wrap"},
        {"live", "keep", "note"}};
    const bool isWide = orientation == Qt::Horizontal;
    auto *layout = new QBoxLayout(isWide ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom, this);
    layout->setContentsMargins({});
    layout->setSpacing(isWide ? 12 : 3);
    for (const std::vector<std::string_view> &keys : groups) {
        auto *form =
            new PropertyForm(workspace, [this, isInGroup = PropertyForm::only(keys)](std::string_view key) {
                return isInGroup(key) && matters(key);
            });
        connect(form, &PropertyForm::edited, this, [this, form] { apply(*form); });
        layout->addWidget(mForms.empty() ? stackOf({mNameField, form}) : form, isWide ? 1 : 0, Qt::AlignTop);
        mForms.push_back(form);
    }
}

// What a number with labels or in another format does not use is left out, unless it is set.
bool VariableForm::matters(std::string_view key) const
{
    const Variable variable = mWorkspace.design().variables.value(mName);
    const bool hasLabels = !variable.labels.empty();
    if (key == "decimals")
        return variable.decimals != 0 || (variable.format == NumberFormat::Decimal && !hasLabels);
    if (key == "format")
        return variable.format != NumberFormat::Decimal || !hasLabels;
    if (key == "unit")
        return !variable.unit.isEmpty() || !hasLabels;
    return key != "step" || variable.step != 1 || !hasLabels;
}

void VariableForm::display(const QString &name)
{
    mName = name;
    setVisible(mWorkspace.design().variables.contains(name));
    if (isHidden())
        return;
    Variable variable = mWorkspace.design().variables.value(name);
    mNameField->setName(name);
    for (PropertyForm *form : mForms) {
        form->setVariable(name);
        form->display([&variable](PropertyVisitor &visitor) { visitProperties(variable, visitor); });
    }
}

void VariableForm::apply(PropertyForm &form)
{
    if (!mWorkspace.design().variables.contains(mName))
        return;
    const Variable before = mWorkspace.design().variables.value(mName);
    Variable variable = before;
    const Edit edit =
        form.apply([&variable](PropertyVisitor &visitor) { visitProperties(variable, visitor); });
    keepSound(variable, before, mWorkspace.design());
    mWorkspace.document().editVariable(mName, variable, edit);
}

QString variableInHand(const Workspace &workspace)
{
    const Element *element = workspace.selection().element();
    if (!element)
        return {};
    if (const auto *menu = std::get_if<Menu>(&element->body)) {
        const int item = workspace.selection().item();
        return item < 0 ? menu->list : menu->items[item].variable();
    }
    return std::visit(
        [](const auto &body) {
            if constexpr (requires { body.variable; })
                return body.variable;
            else
                return QString();
        },
        element->body);
}

} // namespace dotcell

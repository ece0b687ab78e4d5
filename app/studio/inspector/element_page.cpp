#include "app/studio/edits/components.h"
#include "app/studio/inspector/pages.h"
#include "app/studio/inspector/row_list.h"
#include "app/studio/inspector/sections.h"
#include "app/studio/inspector/variable_form.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/fields.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"

#include <QComboBox>

namespace dotcell {

namespace {

/// What an element shows and when, which comes before where it stands and how it looks.
const PropertyForm::Filter isContent =
    PropertyForm::only({"text", "variable", "glyph", "code", "name", "options", "edit", "when"});

class ElementPage : public InspectorPage
{
public:
    explicit ElementPage(Workspace &workspace);

    void display() override;
    void focusField() override;

private:
    QWidget *makeKindRow();
    QWidget *makeComponentTools();
    bool isShown(std::string_view key) const;
    bool isShownOfRow(std::string_view key) const;
    void displayRow();
    void apply(PropertyForm &form);
    void applyToRow(PropertyForm &form);

    Workspace &mWorkspace;
    Selection &mSelection;
    PropertyForm *mContent;
    PropertyForm *mLayout;
    RowList *mRows;
    PropertyForm *mLabel;
    PropertyForm *mRow;
    QComboBox *mKind = new QComboBox;
    VariableForm *mVariable;
    NameField *mComponentName;
    QWidget *mComponentTools;
    Section *mRowSection;
    Section *mVariableSection;
    Section *mLayoutSection;
};

ElementPage::ElementPage(Workspace &workspace)
    : mWorkspace(workspace), mSelection(workspace.selection()),
      mContent(new PropertyForm(workspace,
                                [this](std::string_view key) {
                                    return isShown(key) && isContent(key) && !selectedMenu(mWorkspace);
                                })),
      mLayout(new PropertyForm(workspace,
                               [this](std::string_view key) {
                                   return isShown(key) && (!isContent(key) || selectedMenu(mWorkspace));
                               })),
      mRows(new RowList(workspace)), mLabel(new PropertyForm(workspace, PropertyForm::only({"label"}))),
      mRow(new PropertyForm(workspace, [this](std::string_view key) { return isShownOfRow(key); })),
      mVariable(new VariableForm(workspace, Qt::Vertical)),
      mComponentName(
          new NameField(workspace.document(), NameKind::Component, Tr::tr("Name of the component"))),
      mComponentTools(makeComponentTools()),
      mRowSection(new Section(Tr::tr("Row"), {mLabel, makeKindRow(), mRow})),
      mVariableSection(new Section(Tr::tr("Variable"), {mVariable})),
      mLayoutSection(new Section({}, {mLayout}))
{
    setLayout(
        rowOf({stackOf({mContent, mComponentTools, mRows, mRowSection, mVariableSection, mLayoutSection})}));
    for (PropertyForm *form : {mContent, mLayout})
        connect(form, &PropertyForm::edited, this, [this, form] { apply(*form); });
    for (PropertyForm *form : {mLabel, mRow})
        connect(form, &PropertyForm::edited, this, [this, form] { applyToRow(*form); });
    connect(mRows, &RowList::labelWanted, mLabel, &PropertyForm::focusText);
}

QWidget *ElementPage::makeKindRow()
{
    for (int kind = 0; kind < rowKindCount; ++kind)
        mKind->addItem(rowKindTitle(static_cast<RowKind>(kind)));
    guardField(named(mKind, Tr::tr("Kind of row")));
    mKind->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    connect(mKind, &QComboBox::activated, this, [this](int kind) {
        if (mSelection.item() >= 0)
            changeRowKind(mWorkspace, mSelection.item(), static_cast<RowKind>(kind));
    });
    auto *row = new QWidget;
    auto *form = new QFormLayout(row);
    form->setContentsMargins({});
    form->addRow(fieldLabel(Tr::tr("Kind")), mKind);
    return row;
}

QWidget *ElementPage::makeComponentTools()
{
    QToolButton *open = makeButton("rename", Tr::tr("Edit in Place"), [this] {
        openComponent(mWorkspace);
        mWorkspace.hints().wantCanvas();
    });
    QToolButton *detach = makeButton("cut", Tr::tr("Detach"), [this] { detachComponent(mWorkspace); });
    open->setToolTip(Tr::tr("Changes it on every screen that has it."));
    detach->setToolTip(Tr::tr("Gives this screen its own copy of the elements."));
    auto *buttons = new QWidget;
    buttons->setLayout(rowOf({open, detach, nullptr}));
    return stackOf({mComponentName, buttons});
}

bool ElementPage::isShown(std::string_view key) const
{
    const std::vector<int> &selection = mSelection.elements();
    const std::vector<Element> &elements = mWorkspace.sheet().elements();
    if (selection.empty())
        return false;
    const Element &first = elements[selection.front()];
    if (const auto *menu = std::get_if<Menu>(&first.body); menu && key == "do")
        return !menu->list.isEmpty() || !menu->action.empty();
    if (const auto *number = std::get_if<BigNumber>(&first.body); number && key == "fourRows")
        return number->style == BigStyle::Classic;
    if (selection.size() == 1)
        return true;
    if (std::any_of(selection.begin(), selection.end(),
                    [&](int index) { return elements[index].kind() != first.kind(); }))
        return key == "blinkMs" || key == "when";
    return key != "row" && key != "column" && key != "text" && key != "options";
}

bool ElementPage::isShownOfRow(std::string_view key) const
{
    if (mSelection.item() < 0)
        return false;
    const MenuItem &item = selectedMenu(mWorkspace)->items[mSelection.item()];
    if (key == "show")
        return !item.show.isEmpty();
    return key == "edit" ? !item.edit.isEmpty() : key != "label";
}

void ElementPage::display()
{
    Element element = mWorkspace.sheet().elements()[mSelection.elements().front()];
    const QString variable = variableInHand(mWorkspace);
    for (PropertyForm *form : {mContent, mLayout}) {
        form->setVariable(variable);
        form->display([&element](PropertyVisitor &visitor) { visitProperties(element, visitor); });
    }
    const Menu *menu = selectedMenu(mWorkspace);
    mContent->setVisible(!menu);
    mLayoutSection->setTitle(menu ? Tr::tr("Menu") : Tr::tr("Place and look"));
    mRows->setVisible(menu && menu->list.isEmpty());
    mRows->display();
    displayRow();
    mVariable->display(variable);
    mVariableSection->setVisible(!mVariable->isHidden());
    const ComponentUse *use = selectedUse(mWorkspace);
    mComponentTools->setVisible(use && mWorkspace.design().components.contains(use->name));
    mComponentName->setName(use ? use->name : QString());
}

void ElementPage::displayRow()
{
    mRowSection->setVisible(mSelection.item() >= 0);
    if (mSelection.item() < 0)
        return;
    MenuItem item = selectedMenu(mWorkspace)->items[mSelection.item()];
    mKind->setCurrentIndex(static_cast<int>(kindOf(item, mWorkspace.design())));
    for (PropertyForm *form : {mLabel, mRow})
        form->display([&item](PropertyVisitor &visitor) { visitProperties(item, visitor); });
}

void ElementPage::focusField()
{
    if (selectedMenu(mWorkspace) && mSelection.item() < 0 && !selectedMenu(mWorkspace)->items.empty())
        chooseRow(mWorkspace, 0);
    if (mSelection.item() >= 0)
        mLabel->focusText();
    else if (selectedMenu(mWorkspace))
        mLayout->focusFirst();
    else if (!mContent->focusText())
        mContent->focusFirst();
}

// What is being edited stays in view: a new condition brings the values at which it holds.
void ElementPage::apply(PropertyForm &form)
{
    std::vector<Element> elements = mWorkspace.sheet().elements();
    if (mSelection.isEmpty())
        return;
    Edit edit;
    for (const int index : mSelection.elements())
        edit = form.apply([&](PropertyVisitor &visitor) { visitProperties(elements[index], visitor); });
    const Condition when = elements[mSelection.elements().front()].when;
    mWorkspace.sheet().edit(std::move(elements), edit);
    mWorkspace.stage().tryCondition(when);
}

void ElementPage::applyToRow(PropertyForm &form)
{
    const int index = mSelection.item();
    if (index < 0)
        return;
    MenuItem item = selectedMenu(mWorkspace)->items[index];
    const Edit edit = form.apply([&item](PropertyVisitor &visitor) { visitProperties(item, visitor); });
    editRow(mWorkspace, index, item, edit);
    mWorkspace.stage().tryCondition(item.when);
}

} // namespace

InspectorPage *makeElementPage(Workspace &workspace)
{
    return new ElementPage(workspace);
}

} // namespace dotcell

#include "app/studio/inspector/inspectors.h"

#include "app/studio/inspector/property_form.h"
#include "app/studio/widgets/common.h"

#include <QTabWidget>

namespace dotcell {

namespace {

/// A form for the part of the screen in hand that `visit` picks.
PropertyForm *screenForm(Workspace &workspace, void (*visit)(Screen &, int selected, PropertyVisitor &))
{
    auto *form = new PropertyForm(workspace);
    QObject::connect(&workspace, &Workspace::subjectChanged, form, [&workspace, form, visit] {
        Screen screen = workspace.screen();
        form->display([&](PropertyVisitor &visitor) { visit(screen, workspace.selected(), visitor); });
    });
    QObject::connect(form, &PropertyForm::edited, form, [&workspace, form, visit] {
        Screen screen = workspace.screen();
        const Edit edit =
            form->apply([&](PropertyVisitor &visitor) { visit(screen, workspace.selected(), visitor); });
        workspace.editScreen(std::move(screen), edit);
    });
    return form;
}

} // namespace

QWidget *makeInspector(Workspace &workspace)
{
    auto *tabs = named(new QTabWidget, Tr::tr("Inspector"));
    tabs->setMinimumWidth(290);
    tabs->addTab(screenForm(workspace,
                            [](Screen &screen, int selected, PropertyVisitor &visitor) {
                                if (selected >= 0)
                                    visitProperties(screen.elements[selected], visitor);
                            }),
                 {});
    tabs->addTab(screenForm(workspace, [](Screen &screen, int,
                                          PropertyVisitor &visitor) { visitProperties(screen, visitor); }),
                 Tr::tr("Screen"));
    QObject::connect(&workspace, &Workspace::subjectChanged, tabs, [&workspace, tabs] {
        const int selected = workspace.selected();
        tabs->setTabText(
            0, selected < 0
                   ? Tr::tr("No element selected")
                   : Tr::tr("Element: %1").arg(nameOf(workspace.screen().elements[selected].kind())));
    });
    return tabs;
}

QWidget *makeVariableEditor(Workspace &workspace)
{
    Document *document = &workspace.document();
    auto *editor = new QWidget;
    auto *list = new NameList(*document, NameKind::Variable, Tr::tr("Variables"));
    auto *form = new PropertyForm(workspace);
    editor->setLayout(rowOf({list, form}));
    const auto display = [=] {
        Variable variable = document->design().variables.value(list->current());
        form->display([&](PropertyVisitor &visitor) {
            if (!list->current().isEmpty())
                visitProperties(variable, visitor);
        });
    };
    QObject::connect(document, &Document::changed, form, display);
    QObject::connect(list, &NameList::chosen, form, display);
    QObject::connect(form, &PropertyForm::edited, form, [=] {
        Variable variable = document->design().variables.value(list->current());
        const Edit edit = form->apply([&](PropertyVisitor &visitor) { visitProperties(variable, visitor); });
        document->editVariable(list->current(), variable, edit);
    });
    QObject::connect(list, &NameList::addWanted, form, [=] {
        const QString name = document->freeName(NameKind::Variable, "value");
        document->editVariable(name, Variable(), {Tr::tr("Add Variable")});
        list->choose(name);
    });
    QObject::connect(list, &NameList::deleteWanted, form, [=] {
        document->editVariable(list->current(), std::nullopt, {Tr::tr("Delete Variable")});
    });
    return editor;
}

} // namespace dotcell

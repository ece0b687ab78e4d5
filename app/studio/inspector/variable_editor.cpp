#include "app/studio/inspector/variable_editor.h"

#include "app/studio/inspector/property_form.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/name_list.h"

namespace dotcell {

QWidget *makeVariableEditor(Workspace &workspace)
{
    Document *document = &workspace.document();
    auto *editor = new QWidget;
    auto *list = new NameList(*document, NameKind::Variable,
                              {Tr::tr("Variables"), Tr::tr("New Variable"),
                               Tr::tr("No variables yet. A number, bar or menu brings its own.")});
    auto *form = new PropertyForm(workspace);
    QLabel *note = quietLabel(Tr::tr("A variable is a value that your firmware sets. Its range is what the "
                                     "checks try, and its sample is what the canvas shows."));
    note->setAlignment(Qt::AlignTop);
    note->setMargin(9);
    fixWidthToFit(list, 190);
    QHBoxLayout *row = rowOf({list, form, note});
    row->setStretch(1, 3);
    row->setStretch(2, 2);
    editor->setLayout(row);

    const auto display = [=] {
        Variable variable = document->design().variables.value(list->current());
        form->display([&](PropertyVisitor &visitor) {
            if (!list->current().isEmpty())
                visitProperties(variable, visitor);
        });
    };
    QObject::connect(document, &Document::changed, form, display);
    QObject::connect(list, &NameList::chosen, form, display);
    QObject::connect(
        &workspace.selection(), &Selection::changed, list, [&workspace, list, last = QString()]() mutable {
            const int element = workspace.selection().single();
            const QString bound = element < 0
                                      ? QString()
                                      : namesUsedBy(workspace.sheet().elements()[element], NameKind::Variable)
                                            .values()
                                            .value(0);
            if (std::exchange(last, bound) != bound)
                list->choose(bound);
        });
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
    QObject::connect(list, &NameList::deleteWanted, form, [=, &workspace] {
        const QString name = list->current();
        document->editVariable(name, std::nullopt, {Tr::tr("Delete Variable")});
        workspace.hintAtUsers(NameKind::Variable, name);
    });
    return editor;
}

} // namespace dotcell

#include "app/studio/inspector/variable_editor.h"

#include "app/studio/document/uses.h"
#include "app/studio/inspector/sections.h"
#include "app/studio/inspector/variable_form.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/labels.h"
#include "app/studio/widgets/layouts.h"
#include "app/studio/widgets/name_list.h"

namespace dotcell {

namespace {

class VariableEditor : public QWidget
{
public:
    explicit VariableEditor(Workspace &workspace)
        : mWorkspace(workspace), mDocument(workspace.document()),
          mList(new NameList(mDocument, NameKind::Variable,
                             {Tr::tr("Variables"), Tr::tr("New Variable"),
                              Tr::tr("No variables yet. A number, a bar or a menu's row brings its own.")})),
          mForm(new VariableForm(workspace, Qt::Horizontal))
    {
        QAction *sweep =
            makeAction(this, "clear", Tr::tr("Delete Unused Variables"), {}, [this] { deleteUnused(); });
        mList->addTool(iconButton(sweep));
        fixWidthToFit(mList, 190);
        QHBoxLayout *row = rowOf({mList, scrolling(stackOf({mForm, mNote}))});
        row->setStretch(1, 1);
        setLayout(row);

        connect(&mDocument, &Document::changed, this, &VariableEditor::display);
        connect(mList, &NameList::chosen, this, &VariableEditor::display);
        connect(&workspace.selection(), &Selection::changed, this, &VariableEditor::followSelection);
        connect(&workspace.hints(), &Hints::variableWanted, mList,
                qOverload<const QString &>(&NameList::choose));
        connect(mList, &NameList::addWanted, this, [this] {
            const QString name = mDocument.freeName(NameKind::Variable, "value");
            if (mDocument.design().variables.size() < mostVariables)
                mDocument.editVariable(name, Variable(), {Tr::tr("Add Variable")});
            mList->choose(name);
        });
        connect(mList, &NameList::deleteWanted, this, [this] {
            const QString name = mList->current();
            mDocument.editVariable(name, std::nullopt, {Tr::tr("Delete Variable")});
            mWorkspace.hintAtUsers(NameKind::Variable, name);
        });
    }

protected:
    void showEvent(QShowEvent * /*event*/) override { display(); }

private:
    void display()
    {
        if (!isVisible())
            return;
        mForm->display(mList->current());
        mNote->setVisible(mForm->isHidden());
    }

    void followSelection()
    {
        const QString bound = variableInHand(mWorkspace);
        if (bound != mFollowed)
            mList->choose(bound);
        mFollowed = bound;
        display();
    }

    void deleteUnused()
    {
        const QSet<QString> used = namesUsedIn(mDocument.design(), NameKind::Variable);
        Patch patch;
        QStringList gone;
        for (const QString &name : mDocument.names(NameKind::Variable)) {
            if (!used.contains(name)) {
                patch.variables[name] = std::nullopt;
                gone << name;
            }
        }
        mDocument.apply(std::move(patch), {Tr::tr("Delete Unused Variables")});
        mWorkspace.hint(gone.isEmpty() ? Tr::tr("Every variable is used.")
                                       : Tr::tr("Deleted: %1").arg(gone.join(", ")));
    }

    Workspace &mWorkspace;
    Document &mDocument;
    NameList *mList;
    VariableForm *mForm;
    QLabel *mNote =
        quietLabel(Tr::tr("A variable is a value that your firmware sets or your user edits. Its range "
                          "is what the checks try, and its sample is what the canvas shows."));
    QString mFollowed;
};

} // namespace

QWidget *makeVariableEditor(Workspace &workspace)
{
    return new VariableEditor(workspace);
}

} // namespace dotcell

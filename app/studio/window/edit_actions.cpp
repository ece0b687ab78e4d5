#include "app/studio/window/edit_actions.h"

#include "app/studio/edits/adding.h"
#include "app/studio/edits/arranging.h"
#include "app/studio/edits/clipboard.h"
#include "app/studio/edits/components.h"
#include "app/studio/edits/element_kinds.h"
#include "app/studio/import/importing.h"
#include "app/studio/widgets/buttons.h"
#include "app/studio/widgets/theme.h"

#include <QClipboard>
#include <QGuiApplication>

#include <numeric>

namespace dotcell {

namespace {

QList<QAction *> historyActions(QUndoStack &stack, QObject *parent)
{
    QAction *undo = stack.createUndoAction(parent, Tr::tr("&Undo"));
    QAction *redo = stack.createRedoAction(parent, Tr::tr("&Redo"));
    undo->setShortcuts(QKeySequence::Undo);
    QList<QKeySequence> redoKeys = QKeySequence::keyBindings(QKeySequence::Redo);
    for (const QKeySequence &usual : {QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")}) {
        if (!redoKeys.contains(usual))
            redoKeys << usual;
    }
    redo->setShortcuts(redoKeys);
    undo->setIcon(icon("undo"));
    redo->setIcon(icon("redo"));
    undo->setIconText(Tr::tr("Undo"));
    redo->setIconText(Tr::tr("Redo"));
    return {undo, redo};
}

} // namespace

EditActions::EditActions(Workspace &workspace, QWidget *parent)
    : history(historyActions(workspace.document().undoStack(), parent))
{
    const auto copy = [&workspace] {
        QGuiApplication::clipboard()->setMimeData(copySelection(workspace).release());
    };
    clipboard = {makeAction(parent, "cut", Tr::tr("Cu&t"), QKeySequence::Cut,
                            [&workspace, copy] {
                                copy();
                                deleteSelection(workspace);
                            }),
                 makeAction(parent, "copy", Tr::tr("&Copy"), QKeySequence::Copy, copy),
                 makeAction(parent, "paste", Tr::tr("&Paste"), QKeySequence::Paste, [&workspace, parent] {
                     const QMimeData *data = QGuiApplication::clipboard()->mimeData();
                     if (data && !offerImport(workspace, parent, *data))
                         paste(workspace, *data);
                 })};
    duplicate = makeAction(parent, "duplicate", Tr::tr("Dup&licate"), QKeySequence("Ctrl+D"),
                           [&workspace] { paste(workspace, *copySelection(workspace)); });
    share = makeAction(parent, "component", Tr::tr("&Make Component"), QKeySequence("Ctrl+G"),
                       [&workspace] { makeComponent(workspace); });
    remove = makeAction(parent, "delete", Tr::tr("&Delete Element"), QKeySequence("Ctrl+Del"),
                        [&workspace] { deleteSelection(workspace); });
    selectAll = makeAction(parent, {}, Tr::tr("&Select All"), QKeySequence::SelectAll, [&workspace] {
        std::vector<int> all(workspace.sheet().boxes().size());
        std::iota(all.begin(), all.end(), 0);
        workspace.selection().select(all, workspace.selection().caret());
    });
    const auto aligning = [&](const QString &iconName, const QString &text, Qt::AlignmentFlag side) {
        return makeAction(parent, iconName, text, {},
                          [&workspace, side] { alignSelection(workspace, side); });
    };
    align = {aligning("align-left", Tr::tr("Align &Left"), Qt::AlignLeft),
             aligning("align-centre", Tr::tr("Align &Centre"), Qt::AlignHCenter),
             aligning("align-right", Tr::tr("Align &Right"), Qt::AlignRight),
             aligning("align-top", Tr::tr("Align &Top"), Qt::AlignTop),
             aligning("align-bottom", Tr::tr("Align &Bottom"), Qt::AlignBottom)};
    for (int index = 0; index < namesOf<ElementKind>().size(); ++index) {
        const auto kind = static_cast<ElementKind>(index);
        add << makeAction(parent, nameOf(kind), kindTitle(kind), {},
                          [&workspace, kind] { addElement(workspace, kind); });
    }

    const QList<QAction *> needSelection =
        align + QList{clipboard[0], clipboard[1], duplicate, share, remove};
    QObject::connect(&workspace.selection(), &Selection::changed, parent, [&workspace, needSelection] {
        for (QAction *action : needSelection)
            action->setEnabled(!workspace.selection().isEmpty());
    });
}

} // namespace dotcell

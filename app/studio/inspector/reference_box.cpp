#include "app/studio/inspector/reference_box.h"

#include "app/studio/sentences/name_picker.h"

#include <QEvent>

namespace dotcell {

namespace {

QString titleOf(const QString &name)
{
    return name.isEmpty() ? Tr::tr("(none)") : name;
}

Variable starterFor(Reference reference)
{
    if (reference == Reference::TextVariable)
        return {.type = VariableType::Text, .length = 8, .sampleText = "Sample", .implicit = true};
    if (reference == Reference::ListVariable)
        return {
            .type = VariableType::List, .length = 6, .sampleRows = {"One", "Two", "Three"}, .implicit = true};
    return {.implicit = true};
}

} // namespace

ReferenceBox::ReferenceBox(Workspace &workspace) : mWorkspace(workspace)
{
    connect(this, &QComboBox::activated, this, &ReferenceBox::take);
}

void ReferenceBox::setName(const QString &name, Reference to)
{
    mName = name;
    mTo = to;
    if (findData(name) < 0)
        addItem(titleOf(name), name);
    setCurrentIndex(findData(name));
}

bool ReferenceBox::event(QEvent *event)
{
    if (event->type() == QEvent::MouseButtonPress || event->type() == QEvent::KeyPress ||
        event->type() == QEvent::Wheel)
        fill();
    return QComboBox::event(event);
}

void ReferenceBox::fill()
{
    clear();
    for (const QString &each : QStringList{""} + namesFor(mWorkspace.document(), mTo))
        addItem(titleOf(each), each);
    if (kindOf(mTo) == NameKind::Variable && mWorkspace.design().variables.size() < mostVariables)
        addItem(Tr::tr("New Variable"));
    setName(mName, mTo);
}

void ReferenceBox::take()
{
    if (currentData().isValid()) {
        mName = currentData().toString();
        Q_EMIT picked();
        return;
    }
    Document &document = mWorkspace.document();
    const UndoGroup group(document, Tr::tr("Add Variable"));
    const QString name =
        document.freeName(NameKind::Variable, mTo == Reference::ListVariable ? "list" : "value");
    document.editVariable(name, starterFor(mTo), {});
    mName = name;
    Q_EMIT picked();
}

} // namespace dotcell

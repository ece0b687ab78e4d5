#include "app/studio/edits/components.h"

#include "app/studio/document/play_session.h"
#include "app/studio/edits/adding.h"

#include <numeric>

namespace dotcell {

namespace {

std::optional<QPoint> usualPlace(const Design &design, const QString &name)
{
    for (const Screen &screen : design.screens) {
        for (const Element &element : screen.elements) {
            if (const auto *use = std::get_if<ComponentUse>(&element.body); use && use->name == name)
                return QPoint(element.column, element.row);
        }
    }
    return std::nullopt;
}

std::vector<QRect> boxesOf(const Workspace &workspace, const QString &component)
{
    Design alone = workspace.design();
    alone.screens = {{{}, {{0, 0, ComponentUse{component}}}}};
    std::vector<QRect> boxes;
    for (const Layout layout(alone, workspace.module(), {.language = workspace.moment().language});
         const Part &part : layout.parts())
        boxes.push_back(part.box);
    return boxes;
}

} // namespace

const ComponentUse *selectedUse(const Workspace &workspace)
{
    const Element *element = workspace.selection().element();
    return element ? std::get_if<ComponentUse>(&element->body) : nullptr;
}

QRect extentOf(const Workspace &workspace, const QString &component)
{
    QRect whole(0, 0, 1, 1);
    for (const QRect &box : boxesOf(workspace, component))
        whole |= box;
    return whole;
}

void makeComponent(Workspace &workspace)
{
    const Selection &selection = workspace.selection();
    if (selection.isEmpty())
        return workspace.hint(Tr::tr("Select the elements that screens are to share."));
    const QRect box = selection.box();
    const bool isAtBottom = box.top() == workspace.module().rows() - 1;
    const QString name = workspace.document().freeName(NameKind::Component, box.bottom() == 0 ? "header"
                                                                            : isAtBottom      ? "footer"
                                                                                              : "component");
    Component component;
    std::vector<Element> rest;
    for (int index = 0; index < std::ssize(workspace.sheet().elements()); ++index) {
        Element element = workspace.sheet().elements()[index];
        if (selection.contains(index)) {
            element.row -= box.top();
            element.column -= box.left();
        }
        (selection.contains(index) ? component.elements : rest).push_back(std::move(element));
    }
    const int place = selection.elements().front();
    rest.insert(rest.begin() + place, {box.top(), box.left(), ComponentUse{name}});
    workspace.sheet().edit(std::move(rest), {Tr::tr("Make Component")}, {.components = {{name, component}}});
    workspace.selection().moveCaret(box.topLeft(), place);
    workspace.hint(
        Tr::tr("“%1” is now under Component, above the panel, to put on other screens.").arg(name));
}

void startComponent(Workspace &workspace)
{
    workspace.sheet().open(-1);
    if (!hasRoomFor(workspace, 1))
        return;
    workspace.play().setPlaying(false);
    const QString name = workspace.document().freeName(NameKind::Component, "component");
    const QPoint at = freePlace(workspace, {1, 1});
    std::vector<Element> elements = workspace.sheet().elements();
    const int index = static_cast<int>(elements.size());
    elements.push_back({at.y(), at.x(), ComponentUse{name}});
    workspace.sheet().edit(std::move(elements), {Tr::tr("Make Component")},
                           {.components = {{name, Component()}}});
    workspace.selection().moveCaret(at, index);
    openComponent(workspace);
}

void placeComponent(Workspace &workspace, const QString &name, std::optional<QPoint> place)
{
    if (name == workspace.sheet().componentName())
        return workspace.hint(Tr::tr("A component cannot hold itself."));
    if (!hasRoomFor(workspace, 1))
        return;
    workspace.play().setPlaying(false);
    const QSize size = extentOf(workspace, name).size();
    if (const auto usual = place ? std::nullopt : usualPlace(workspace.design(), name)) {
        const std::vector<QRect> boxes = boxesOf(workspace, name);
        if (std::none_of(boxes.begin(), boxes.end(),
                         [&](const QRect &box) { return workspace.sheet().isTaken(box.translated(*usual)); }))
            place = usual;
    }
    const QPoint at = place ? keptOnGlass(workspace.module(), {*place, size}) : freePlace(workspace, size);
    std::vector<Element> elements = workspace.sheet().elements();
    const int index = static_cast<int>(elements.size());
    elements.push_back({at.y(), at.x(), ComponentUse{name}});
    workspace.sheet().edit(std::move(elements), {Tr::tr("Add Element")});
    workspace.selection().moveCaret(at, index);
}

void detachComponent(Workspace &workspace)
{
    if (!selectedUse(workspace))
        return;
    const Element use = *workspace.selection().element();
    std::vector<Element> copies = workspace.design().components.value(selectedUse(workspace)->name).elements;
    if (!hasRoomFor(workspace, copies.size()))
        return;
    for (Element &copy : copies) {
        copy.row += use.row;
        copy.column += use.column;
        copy.when = both(copy.when, use.when);
        copy.blinkMs = copy.blinkMs == 0 ? use.blinkMs : copy.blinkMs;
    }
    const int first = workspace.selection().single();
    std::vector<Element> elements = workspace.sheet().elements();
    elements.insert(elements.erase(elements.begin() + first), copies.begin(), copies.end());
    workspace.sheet().edit(std::move(elements), {Tr::tr("Detach Component")});
    std::vector<int> selected(copies.size());
    std::iota(selected.begin(), selected.end(), first);
    workspace.selection().select(selected, {use.column, use.row});
}

bool openComponent(Workspace &workspace)
{
    if (!selectedUse(workspace))
        return false;
    if (workspace.sheet().opened() >= 0) {
        workspace.hint(Tr::tr("To edit a component within another, put it on a screen by itself."));
        return true;
    }
    workspace.sheet().open(workspace.selection().single());
    workspace.selection().moveCaret(workspace.selection().caret());
    return true;
}

void closeComponent(Workspace &workspace)
{
    const int use = workspace.sheet().opened();
    workspace.sheet().open(-1);
    workspace.selection().select({use}, workspace.selection().caret());
}

} // namespace dotcell

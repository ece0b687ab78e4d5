#include "app/studio/edits/adding.h"

#include "app/studio/document/play_session.h"
#include "app/studio/edits/components.h"
#include "app/studio/edits/element_kinds.h"
#include "app/studio/edits/menu_rows.h"
#include "app/studio/edits/typing.h"

namespace dotcell {

namespace {

Artwork starterPicture()
{
    return {2, 1, {{Glyph::fromHex("1F10101113171F00"), Glyph::fromHex("1F010501191D1F00")}}};
}

/// A menu takes the free cells to the right of its place, and then those below.
void spread(Menu &menu, QPoint at, const Workspace &workspace)
{
    const QRect glass(0, 0, workspace.module().columns, workspace.module().rows());
    const auto fits = [&](int width, int height) {
        const QRect box(at, QSize(width, height));
        return glass.contains(box) && !workspace.sheet().isTaken(box);
    };
    while (fits(menu.width + 1, menu.height))
        ++menu.width;
    while (fits(menu.width, menu.height + 1))
        ++menu.height;
}

/// The values at which one entry of a condition does not hold, if they are all to one side of it.
std::optional<Bounds> oppositeOf(Bounds bounds, Bounds range)
{
    std::optional<Bounds> opposite;
    if (bounds.min > range.min && bounds.max >= range.max)
        opposite = Bounds{.max = bounds.min - 1};
    else if (bounds.max < range.max && bounds.min <= range.min)
        opposite = Bounds{.min = bounds.max + 1};
    if (opposite && range == Bounds{0, 1})
        opposite = opposite->contains(0) ? Bounds{0, 0} : Bounds{1, 1};
    return opposite;
}

} // namespace

bool hasRoomFor(Workspace &workspace, size_t elements)
{
    const bool hasRoom = workspace.sheet().elements().size() + elements <= mostElements;
    if (!hasRoom)
        workspace.hint(Tr::tr("A screen has at most %n element(s).", nullptr, mostElements));
    return hasRoom;
}

Condition conditionAt(const Workspace &workspace, const QRect &cells)
{
    const Design &design = workspace.design();
    const Sheet &sheet = workspace.sheet();
    Condition condition;
    for (int index = 0; index < std::ssize(sheet.elements()); ++index) {
        if (sheet.isShown(index) || !sheet.boxes()[index].intersects(cells))
            continue;
        for (const auto &[name, bounds] : sheet.elements()[index].when.asKeyValueRange()) {
            const int now = numberAt(workspace.moment(), design, name);
            if (bounds.contains(now) || !design.variables.contains(name))
                continue;
            const auto opposite = oppositeOf(bounds, design.rangeOf(design.variables[name]));
            condition = both(condition, {{name, opposite.value_or(Bounds{now, now})}});
            break;
        }
    }
    return condition;
}

QSize starterSize(const Workspace &workspace, ElementKind kind, const QString &glyph)
{
    if (kind == ElementKind::ComponentUse)
        return extentOf(workspace, workspace.design().components.keys().value(0)).size();
    if (kind == ElementKind::Picture && glyph.isEmpty())
        return {starterPicture().columns, starterPicture().rows};
    return starterFor(kind, workspace.design(), workspace.language(), {}, glyph).size;
}

QPoint keptOnGlass(const Module &module, QRect box)
{
    return {std::clamp(box.x(), 0, std::max(0, module.columns - box.width())),
            std::clamp(box.y(), 0, std::max(0, module.rows() - box.height()))};
}

QPoint freePlace(const Workspace &workspace, QSize size)
{
    const QRect glass(0, 0, workspace.module().columns, workspace.module().rows());
    const int cells = glass.width() * glass.height();
    for (int step = 0; step < cells; ++step) {
        const int cell =
            (workspace.selection().caret().y() * glass.width() + workspace.selection().caret().x() + step) %
            cells;
        const QRect box(QPoint(cell % glass.width(), cell / glass.width()), size);
        if (glass.contains(box) && !workspace.sheet().isTaken(box))
            return box.topLeft();
    }
    return keptOnGlass(workspace.module(), {workspace.selection().caret(), size});
}

void addElement(Workspace &workspace, ElementKind kind, std::optional<QPoint> place, const QString &glyph)
{
    if (kind == ElementKind::ComponentUse) {
        const QStringList names = workspace.design().components.keys();
        if (!names.isEmpty())
            return placeComponent(workspace, names.front(), place);
        return workspace.selection().isEmpty() ? startComponent(workspace) : makeComponent(workspace);
    }
    if (!hasRoomFor(workspace, 1))
        return;
    workspace.play().setPlaying(false);
    Document &document = workspace.document();
    const UndoGroup group(document, Tr::tr("Add Element"));
    const QString variable = document.freeName(NameKind::Variable, "value");
    const QString shown = kind == ElementKind::Picture && glyph.isEmpty()
                              ? addGlyph(document, "picture", starterPicture())
                              : glyph;
    Starter starter = starterFor(kind, workspace.design(), workspace.language(), variable, shown);
    if (starter.variable) {
        starter.variable->implicit = true;
        document.editVariable(variable, starter.variable, {});
    }
    const QPoint at =
        place ? keptOnGlass(workspace.module(), {*place, starter.size}) : freePlace(workspace, starter.size);
    if (auto *menu = std::get_if<Menu>(&starter.body))
        spread(*menu, at, workspace);
    std::vector<Element> elements = workspace.sheet().elements();
    const int index = static_cast<int>(elements.size());
    elements.push_back({at.y(), at.x(), starter.body, 0, conditionAt(workspace, {at, starter.size})});
    workspace.sheet().edit(std::move(elements), {});
    workspace.selection().moveCaret(at, index);
    chooseRow(workspace, 0);
}

QString addGlyph(Document &document, const QString &wanted, const Artwork &artwork)
{
    QString name = document.freeName(NameKind::Glyph, wanted);
    document.editGlyph(name, artwork, {Tr::tr("Add Glyph")});
    return name;
}

void putGlyph(Workspace &workspace, const QString &name, std::optional<QPoint> place)
{
    const bool isOneCell = workspace.design().glyphs.value(name).frames.front().size() == 1;
    if (place)
        workspace.selection().moveCaret(*place);
    if (!isOneCell || !isInText(workspace) || !typeMarkup(workspace, '{' + name + '}'))
        addElement(workspace, ElementKind::Picture, place, name);
}

QString adoptGlyph(Document &document, const LibraryGlyph &glyph, int gesture)
{
    if (document.design().glyphs.value(glyph.name) == glyph.artwork)
        return glyph.name;
    QString name = document.freeName(NameKind::Glyph, glyph.name);
    document.editGlyph(name, glyph.artwork, {Tr::tr("Add Glyph"), gesture});
    return name;
}

void putLibraryGlyph(Workspace &workspace, const LibraryGlyph &glyph, std::optional<QPoint> place)
{
    const UndoGroup group(workspace.document(), Tr::tr("Add Glyph"));
    putGlyph(workspace, adoptGlyph(workspace.document(), glyph), place);
}

} // namespace dotcell

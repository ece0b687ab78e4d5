#include "app/studio/edits/adding.h"

#include "app/studio/edits/typing.h"

namespace dotcell {

namespace {

struct Starter
{
    Element::Body body;
    QSize size;
    std::optional<Variable> variable;
};

/// The texts go on the panel, so they stay in ASCII, which fits these sizes and takes no slot.
Starter starterFor(ElementKind kind, const Workspace &workspace, const QString &variable,
                   const QString &glyph)
{
    const auto local = [&workspace](const QString &text) { return LocalText{{workspace.language(), text}}; };
    const Artwork artwork = workspace.design().glyphs.value(glyph);
    switch (kind) {
    case ElementKind::NumberField:
        return {NumberField{variable}, {3, 1}, Variable{.sample = 42}};
    case ElementKind::TextField:
        return {TextField{variable},
                {8, 1},
                Variable{.type = VariableType::Text, .length = 8, .sampleText = "Sample"}};
    case ElementKind::Choice:
        return {Choice{variable, autoWidth, Align::Left, {{local("Off"), 0}, {local("On"), 1}}},
                {3, 1},
                Variable{.type = VariableType::Flag}};
    case ElementKind::Bar:
        return {Bar{variable}, {4, 1}, Variable{.sample = 65}};
    case ElementKind::BigNumber:
        return {BigNumber{variable}, {7, 2}, Variable{.max = 99, .sample = 42}};
    case ElementKind::Picture:
        return {Picture{glyph}, {artwork.columns, artwork.rows}};
    case ElementKind::Marquee:
        return {Marquee{local("This text scrolls in play mode.")}, {8, 1}};
    case ElementKind::Menu:
        return {Menu{variable, 8, 2, ">", {{local("First")}, {local("Second")}, {local("Third")}}},
                {8, 2},
                Variable{.max = 2}};
    case ElementKind::RawCode:
        return {RawCode(), {1, 1}};
    default:
        return {Text{local("Text")}, {4, 1}};
    }
}

Artwork starterPicture()
{
    return {2, 1, {{Glyph::fromHex("1F10101113171F00"), Glyph::fromHex("1F010501191D1F00")}}};
}

} // namespace

QSize starterSize(const Workspace &workspace, ElementKind kind, const QString &glyph)
{
    if (kind == ElementKind::Picture && glyph.isEmpty())
        return {starterPicture().columns, starterPicture().rows};
    return starterFor(kind, workspace, {}, glyph).size;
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
        const int cell = (workspace.caret().y() * glass.width() + workspace.caret().x() + step) % cells;
        const QRect box(QPoint(cell % glass.width(), cell / glass.width()), size);
        if (glass.contains(box) && workspace.elementsIn(box).empty())
            return box.topLeft();
    }
    return keptOnGlass(workspace.module(), {workspace.caret(), size});
}

void addElement(Workspace &workspace, ElementKind kind, std::optional<QPoint> place, const QString &glyph)
{
    if (!workspace.hasRoomFor(1))
        return;
    workspace.setPlaying(false);
    Document &document = workspace.document();
    const UndoGroup group(document, Tr::tr("Add Element"));
    const QString variable = document.freeName(NameKind::Variable, "value");
    const QString shown = kind == ElementKind::Picture && glyph.isEmpty()
                              ? addGlyph(document, "picture", starterPicture())
                              : glyph;
    const Starter starter = starterFor(kind, workspace, variable, shown);
    if (starter.variable)
        document.editVariable(variable, starter.variable, {});
    const QPoint at =
        place ? keptOnGlass(workspace.module(), {*place, starter.size}) : freePlace(workspace, starter.size);
    Screen screen = workspace.screen();
    screen.elements.push_back({at.y(), at.x(), starter.body});
    workspace.editScreen(std::move(screen), {});
    workspace.moveCaret(at);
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
        workspace.moveCaret(*place);
    if (!isOneCell || !typeMarkup(workspace, '{' + name + '}'))
        addElement(workspace, ElementKind::Picture, place, name);
}

void putLibraryGlyph(Workspace &workspace, const LibraryGlyph &glyph, std::optional<QPoint> place)
{
    const UndoGroup group(workspace.document(), Tr::tr("Add Glyph"));
    const bool isAtHand = workspace.design().glyphs.value(glyph.name) == glyph.artwork;
    putGlyph(workspace, isAtHand ? glyph.name : addGlyph(workspace.document(), glyph.name, glyph.artwork),
             place);
}

} // namespace dotcell

#include "app/studio/canvas/element_edits.h"

#include "core/design/markup.h"

namespace dotcell {

namespace {

bool isTypable(const Element &element)
{
    const auto *text = std::get_if<Text>(&element.body);
    return text && text->height == 1 && (text->width == autoWidth || text->align == Align::Left);
}

int textEndingBefore(const Workspace &workspace, QPoint at)
{
    const std::vector<Element> &elements = workspace.screen().elements;
    for (int index = 0; index < std::ssize(elements); ++index) {
        const Element &element = elements[index];
        const int end = element.column + workspace.boxes()[index].width();
        const bool isNear = end == at.x() || (end + 1 == at.x() && workspace.elementAt({end, at.y()}) < 0);
        if (element.row == at.y() && isNear && isTypable(element) &&
            std::get<Text>(element.body).width == autoWidth)
            return index;
    }
    return -1;
}

bool put(Workspace &workspace, QPoint at, const MarkupCell &cell, int gesture)
{
    Screen screen = workspace.screen();
    int index = workspace.elementAt(at);
    if (at.x() >= workspace.module().columns || (index >= 0 && !isTypable(screen.elements[index])))
        return false;
    if (index < 0 && cell == MarkupCell())
        return true;
    if (index < 0)
        index = textEndingBefore(workspace, at);
    if (index < 0) {
        index = static_cast<int>(screen.elements.size());
        screen.elements.push_back({at.y(), at.x(), Text()});
    }

    Element &element = screen.elements[index];
    LocalText &text = std::get<Text>(element.body).text;
    const QString source = workspace.design().keyFor(text, workspace.language());
    std::vector<MarkupCell> cells = parseMarkup(text.value(source));
    const size_t position = at.x() - element.column;
    cells.resize(std::max(cells.size(), position + 1));
    cells[position] = cell;
    while (!cells.empty() && cells.back() == MarkupCell())
        cells.pop_back();
    text[source == allLanguages ? source : workspace.language()] = toMarkup(cells);
    if (std::all_of(text.begin(), text.end(), std::mem_fn(&QString::isEmpty)))
        screen.elements.erase(screen.elements.begin() + index);
    workspace.editScreen(std::move(screen), {Tr::tr("Typing"), gesture});
    return true;
}

struct Starter
{
    Element::Body body;
    QSize size;
    std::optional<Variable> variable;
};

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
                Variable{.type = VariableType::Text, .length = 8, .sampleText = Tr::tr("Sample")}};
    case ElementKind::Choice:
        return {
            Choice{variable, autoWidth, Align::Left, {{local(Tr::tr("Off")), 0}, {local(Tr::tr("On")), 1}}},
            {3, 1},
            Variable{.type = VariableType::Flag}};
    case ElementKind::Bar:
        return {Bar{variable}, {4, 1}, Variable{.sample = 65}};
    case ElementKind::BigNumber:
        return {BigNumber{variable}, {7, 2}, Variable{.max = 99, .sample = 42}};
    case ElementKind::Picture:
        return {Picture{glyph}, {artwork.columns, artwork.rows}};
    case ElementKind::Marquee:
        return {Marquee{local(Tr::tr("This text scrolls in play mode."))}, {8, 1}};
    case ElementKind::Menu:
        return {Menu{variable,
                     8,
                     2,
                     ">",
                     {{local(Tr::tr("First"))}, {local(Tr::tr("Second"))}, {local(Tr::tr("Third"))}}},
                {8, 2},
                Variable{.max = 2}};
    case ElementKind::RawCode:
        return {RawCode(), {1, 1}};
    default:
        return {Text{local(Tr::tr("Text"))}, {4, 1}};
    }
}

QPoint freePlace(const Workspace &workspace, QSize size)
{
    const QRect glass(0, 0, workspace.module().columns, workspace.module().rows());
    const int cells = glass.width() * glass.height();
    for (int step = 0; step < cells; ++step) {
        const int cell = (workspace.caret().y() * glass.width() + workspace.caret().x() + step) % cells;
        const QRect box(QPoint(cell % glass.width(), cell / glass.width()), size);
        if (glass.contains(box) && std::none_of(workspace.boxes().begin(), workspace.boxes().end(),
                                                [&box](const QRect &taken) { return taken.intersects(box); }))
            return box.topLeft();
    }
    return {};
}

} // namespace

bool typeMarkup(Workspace &workspace, const QString &markup, int gesture)
{
    const int step = gesture == 0 ? newGesture() : gesture;
    for (const MarkupCell &cell : parseMarkup(markup)) {
        const QPoint at = workspace.caret();
        if (!put(workspace, at, cell, step))
            return false;
        workspace.moveCaret(at + QPoint(1, 0), workspace.elementAt(at));
    }
    return true;
}

bool eraseCell(Workspace &workspace, QPoint cell, int gesture)
{
    return put(workspace, cell, {}, gesture);
}

void addElement(Workspace &workspace, ElementKind kind, const QString &glyph)
{
    Document &document = workspace.document();
    document.undoStack().beginMacro(Tr::tr("Add Element"));
    const QString variable = document.freeName(NameKind::Variable, "value");
    const QString shown = glyph.isEmpty() ? document.freeName(NameKind::Glyph, "picture") : glyph;
    if (kind == ElementKind::Picture && glyph.isEmpty())
        document.editGlyph(
            shown, Artwork{2, 1, {{Glyph::fromHex("1F10101113171F00"), Glyph::fromHex("1F010501191D1F00")}}},
            {});
    const Starter starter = starterFor(kind, workspace, variable, shown);
    if (starter.variable)
        document.editVariable(variable, starter.variable, {});
    const QPoint place = freePlace(workspace, starter.size);
    Screen screen = workspace.screen();
    screen.elements.push_back({place.y(), place.x(), starter.body});
    workspace.editScreen(std::move(screen), {});
    document.undoStack().endMacro();
    workspace.moveCaret(place);
}

void moveSelected(Workspace &workspace, QPoint offset, int gesture)
{
    const int index = workspace.selected();
    if (index < 0)
        return;
    const QRect box = workspace.boxes()[index];
    offset = {std::clamp(offset.x(), -box.left(),
                         std::max(0, workspace.module().columns - box.left() - std::max(1, box.width()))),
              std::clamp(offset.y(), -box.top(), std::max(0, workspace.module().rows() - 1 - box.bottom()))};
    Screen screen = workspace.screen();
    screen.elements[index].column += offset.x();
    screen.elements[index].row += offset.y();
    workspace.editScreen(std::move(screen), {Tr::tr("Move"), gesture});
    workspace.moveCaret(workspace.caret() + offset, index);
}

void deleteSelected(Workspace &workspace)
{
    Screen screen = workspace.screen();
    if (workspace.selected() >= 0)
        screen.elements.erase(screen.elements.begin() + workspace.selected());
    workspace.editScreen(std::move(screen), {Tr::tr("Delete Element")});
}

} // namespace dotcell

#include "app/studio/edits/typing.h"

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
        if (!workspace.hasRoomFor(1))
            return false;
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

int typeLines(Workspace &workspace, QString text)
{
    const int gesture = newGesture();
    const QPoint start = workspace.caret();
    const QStringList lines = text.replace("\r\n", "\n").replace('\r', '\n').replace('\t', ' ').split('\n');
    int leftOut = 0;
    for (int line = 0; line < lines.size(); ++line) {
        const std::vector<MarkupCell> cells = parseMarkup(escapeMarkup(lines[line]));
        for (int cell = 0; cell < std::ssize(cells); ++cell) {
            const QPoint at = start + QPoint(cell, line);
            if (at.y() < workspace.module().rows() && put(workspace, at, cells[cell], gesture))
                workspace.moveCaret(at + QPoint(1, 0), workspace.elementAt(at));
            else if (cells[cell] != MarkupCell())
                ++leftOut;
        }
    }
    return leftOut;
}

} // namespace dotcell

#include "app/studio/edits/typing.h"

#include "core/design/markup.h"
#include "core/design/properties.h"

namespace dotcell {

namespace {

bool isTypable(const Element &element)
{
    const auto *text = std::get_if<Text>(&element.body);
    return text && text->height == 1 && (text->width == autoWidth || text->align == Align::Left);
}

std::vector<MarkupCell> cellsOf(const Workspace &workspace, int index)
{
    const LocalText &text = std::get<Text>(workspace.screen().elements[index].body).text;
    return parseMarkup(text.value(workspace.design().keyFor(text, workspace.language())));
}

/// A text that is left empty in every language goes.
void store(Workspace &workspace, Screen screen, int index, const std::vector<MarkupCell> &cells, int gesture)
{
    Text &body = std::get<Text>(screen.elements[index].body);
    const bool isShared = workspace.design().keyFor(body.text, workspace.language()) == allLanguages;
    body.text[isShared ? allLanguages : workspace.language()] = toMarkup(cells);
    if (isTypable(screen.elements[index]) &&
        std::all_of(body.text.begin(), body.text.end(), std::mem_fn(&QString::isEmpty)))
        screen.elements.erase(screen.elements.begin() + index);
    workspace.editScreen(std::move(screen), {Tr::tr("Typing"), gesture});
}

/// Where each character of a text stands, and where one more would. Layout drops and adds only
/// spaces, so the others are found by counting them.
std::vector<QPoint> placesOf(const Workspace &workspace, int index)
{
    const Layout layout(workspace.design(), workspace.module(), workspace.moment());
    const Part &part = layout.parts()[index];
    const Block block = part.draw(0);
    std::vector<QPoint> places;
    QPoint next = part.box.topLeft();
    auto drawn = block.cells.begin();
    for (const MarkupCell &cell : cellsOf(workspace, index)) {
        const auto found = std::find_if_not(drawn, block.cells.end(), std::mem_fn(&Symbol::isSpace));
        if (cell != MarkupCell() && cell.character != U'\n' && found != block.cells.end()) {
            const auto position = static_cast<int>(found - block.cells.begin());
            next = part.box.topLeft() + QPoint(position % block.width, position / block.width);
            drawn = found + 1;
        }
        places.push_back(std::exchange(next, next + QPoint(1, 0)));
    }
    places.push_back(next);
    return places;
}

/// The selected text if it flows, and the caret's place among its characters.
std::optional<std::pair<int, int>> flowingPlace(const Workspace &workspace)
{
    const int index = workspace.single();
    if (index < 0 || workspace.screen().elements[index].kind() != ElementKind::Text ||
        (isTypable(workspace.screen().elements[index]) && !workspace.inserts()))
        return std::nullopt;
    const std::vector<QPoint> places = placesOf(workspace, index);
    const auto distance = [caret = workspace.caret()](QPoint place) {
        return 100 * std::abs(place.y() - caret.y()) + std::abs(place.x() - caret.x());
    };
    const auto nearest = std::min_element(places.rbegin(), places.rend(), [&distance](QPoint a, QPoint b) {
        return distance(a) < distance(b);
    });
    return std::pair(index, static_cast<int>(places.rend() - nearest) - 1);
}

void storeFlowing(Workspace &workspace, int index, const std::vector<MarkupCell> &cells, int caretPlace,
                  int gesture)
{
    const size_t count = workspace.screen().elements.size();
    store(workspace, workspace.screen(), index, cells, gesture);
    if (workspace.screen().elements.size() < count)
        return;
    const std::vector<QPoint> places = placesOf(workspace, index);
    workspace.moveCaret(places[std::min<size_t>(caretPlace, places.size() - 1)], index);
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

    std::vector<MarkupCell> cells = index < std::ssize(workspace.screen().elements)
                                        ? cellsOf(workspace, index)
                                        : std::vector<MarkupCell>();
    const size_t position = at.x() - screen.elements[index].column;
    cells.resize(std::max(cells.size(), position + 1));
    cells[position] = cell;
    while (!cells.empty() && cells.back() == MarkupCell())
        cells.pop_back();
    store(workspace, std::move(screen), index, cells, gesture);
    return true;
}

} // namespace

bool typeMarkup(Workspace &workspace, const QString &markup, int gesture)
{
    const int step = gesture == 0 ? newGesture() : gesture;
    if (const auto place = markup.isEmpty() ? std::nullopt : flowingPlace(workspace)) {
        const auto [index, position] = *place;
        const std::vector<MarkupCell> typed = parseMarkup(markup);
        std::vector<MarkupCell> cells = cellsOf(workspace, index);
        cells.insert(cells.begin() + position, typed.begin(), typed.end());
        if (toMarkup(cells).size() > longestText)
            return false;
        storeFlowing(workspace, index, cells, position + static_cast<int>(typed.size()), step);
        return true;
    }
    for (const MarkupCell &cell : parseMarkup(markup)) {
        const QPoint at = workspace.caret();
        if (!put(workspace, at, cell, step))
            return false;
        workspace.moveCaret(at + QPoint(1, 0), workspace.elementAt(at));
    }
    return true;
}

bool removeCharacter(Workspace &workspace, bool isBackwards, int gesture)
{
    const auto place = flowingPlace(workspace);
    if (!place)
        return false;
    std::vector<MarkupCell> cells = cellsOf(workspace, place->first);
    if (const int position = place->second - (isBackwards ? 1 : 0);
        position >= 0 && position < std::ssize(cells)) {
        cells.erase(cells.begin() + position);
        storeFlowing(workspace, place->first, cells, position, gesture);
        return true;
    }
    return !cells.empty();
}

bool eraseCell(Workspace &workspace, QPoint cell, int gesture)
{
    return put(workspace, cell, {}, gesture);
}

LeftOut typeLines(Workspace &workspace, QString text)
{
    if (flowingPlace(workspace))
        return {typeMarkup(workspace, escapeMarkup(text.simplified())) ? 0 : static_cast<int>(text.size())};
    const int gesture = newGesture();
    const QPoint start = workspace.caret();
    const QStringList lines = text.replace("\r\n", "\n").replace('\r', '\n').replace('\t', ' ').split('\n');
    LeftOut leftOut;
    for (int line = 0; line < lines.size(); ++line) {
        const std::vector<MarkupCell> cells = parseMarkup(escapeMarkup(lines[line]));
        for (int cell = 0; cell < std::ssize(cells); ++cell) {
            const QPoint at = start + QPoint(cell, line);
            if (at.y() < workspace.module().rows() && put(workspace, at, cells[cell], gesture))
                workspace.moveCaret(at + QPoint(1, 0), workspace.elementAt(at));
            else if (cells[cell] != MarkupCell() && leftOut.characters++ == 0)
                leftOut.firstLine = line + 1;
        }
    }
    return leftOut;
}

} // namespace dotcell

#include "app/studio/edits/typing.h"

#include "app/studio/edits/adding.h"
#include "app/studio/edits/labels.h"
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
    const LocalText &text = std::get<Text>(workspace.sheet().elements()[index].body).text;
    return parseMarkup(wordsIn(text, workspace.design(), workspace.language()));
}

/// A text that is left empty in every language goes.
void store(Workspace &workspace, std::vector<Element> elements, int index,
           const std::vector<MarkupCell> &cells, int gesture)
{
    Text &body = std::get<Text>(elements[index].body);
    setWords(body.text, toMarkup(cells), workspace.design(), workspace.language());
    if (isTypable(elements[index]) &&
        std::all_of(body.text.begin(), body.text.end(), std::mem_fn(&QString::isEmpty)))
        elements.erase(elements.begin() + index);
    workspace.sheet().edit(std::move(elements), {Tr::tr("Typing"), gesture});
}

/// Where each character of a text stands, and where one more would. Layout drops and adds only
/// spaces, so the others are found by counting them.
std::vector<QPoint> placesOf(const Workspace &workspace, int index)
{
    const Block block = workspace.sheet().blockOf(index);
    const QPoint corner = workspace.sheet().boxes()[index].topLeft();
    std::vector<QPoint> places;
    QPoint next = corner;
    auto drawn = block.cells.begin();
    for (const MarkupCell &cell : cellsOf(workspace, index)) {
        const auto found = std::find_if_not(drawn, block.cells.end(), std::mem_fn(&Symbol::isSpace));
        if (cell != MarkupCell() && cell.character != U'\n' && found != block.cells.end()) {
            const auto position = static_cast<int>(found - block.cells.begin());
            next = corner + QPoint(position % block.width, position / block.width);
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
    const int index = workspace.selection().single();
    if (index < 0 || workspace.sheet().elements()[index].kind() != ElementKind::Text ||
        (isTypable(workspace.sheet().elements()[index]) && !workspace.selection().inserts()))
        return std::nullopt;
    const std::vector<QPoint> places = placesOf(workspace, index);
    const auto distance = [caret = workspace.selection().caret()](QPoint place) {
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
    const size_t count = workspace.sheet().elements().size();
    store(workspace, workspace.sheet().elements(), index, cells, gesture);
    if (workspace.sheet().elements().size() < count)
        return;
    const std::vector<QPoint> places = placesOf(workspace, index);
    workspace.selection().moveCaret(places[std::min<size_t>(caretPlace, places.size() - 1)], index);
}

/// A text goes on where it ends, and after one space if it is the one being typed.
int textEndingBefore(const Workspace &workspace, QPoint at)
{
    const Sheet &sheet = workspace.sheet();
    for (int index = 0; index < std::ssize(sheet.elements()); ++index) {
        const Element &element = sheet.elements()[index];
        if (element.row != at.y() || !isTypable(element) || std::get<Text>(element.body).width != autoWidth ||
            !sheet.isShown(index))
            continue;
        const int end = element.column + sheet.boxes()[index].width();
        const bool isBeingTyped = index == workspace.selection().single();
        if (end == at.x() || (isBeingTyped && end + 1 == at.x() && !sheet.isTaken({end, at.y(), 1, 1})))
            return index;
    }
    return -1;
}

/// After a cell was typed. A space leaves the text before it selected, for the next word to join.
void moveOn(Workspace &workspace, QPoint at)
{
    const int element = workspace.sheet().elementAt(at);
    workspace.selection().moveCaret(at + QPoint(1, 0),
                                    element >= 0 ? element : textEndingBefore(workspace, at));
}

bool put(Workspace &workspace, QPoint at, const MarkupCell &cell, int gesture)
{
    std::vector<Element> elements = workspace.sheet().elements();
    int index = workspace.sheet().elementAt(at);
    if (at.x() >= workspace.module().columns || (index >= 0 && !isTypable(elements[index])))
        return false;
    if (index < 0 && cell == MarkupCell())
        return true;
    if (index < 0)
        index = textEndingBefore(workspace, at);
    if (index < 0) {
        if (!hasRoomFor(workspace, 1))
            return false;
        index = static_cast<int>(elements.size());
        elements.push_back({.row = at.y(), .column = at.x(), .when = conditionAt(workspace, {at, at})});
    }

    std::vector<MarkupCell> cells = index < std::ssize(workspace.sheet().elements())
                                        ? cellsOf(workspace, index)
                                        : std::vector<MarkupCell>();
    const size_t position = at.x() - elements[index].column;
    if (position == 0 && cell != MarkupCell() &&
        isBorrowed(std::get<Text>(elements[index].body).text, workspace))
        cells.clear();
    cells.resize(std::max(cells.size(), position + 1));
    cells[position] = cell;
    while (!cells.empty() && cells.back() == MarkupCell())
        cells.pop_back();
    store(workspace, std::move(elements), index, cells, gesture);
    return true;
}

/// Each line goes to the next row of a menu.
LeftOut typeRows(Workspace &workspace, const QString &text)
{
    const int gesture = newGesture();
    const QStringList lines = text.trimmed().split('\n');
    LeftOut leftOut;
    for (int line = 0; line < lines.size(); ++line) {
        const std::vector<MarkupCell> cells = parseMarkup(escapeMarkup(lines[line].simplified()));
        if (cells.empty() ||
            ((line == 0 || breakRow(workspace, gesture)) && typeInLabel(workspace, cells, gesture)))
            continue;
        if (leftOut.characters == 0)
            leftOut.firstLine = line + 1;
        leftOut.characters += static_cast<int>(cells.size());
    }
    return leftOut;
}

} // namespace

bool typeMarkup(Workspace &workspace, const QString &markup, int gesture)
{
    const int step = gesture == 0 ? newGesture() : gesture;
    if (!markup.isEmpty() && typeInLabel(workspace, parseMarkup(markup), step))
        return true;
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
        const QPoint at = workspace.selection().caret();
        if (!put(workspace, at, cell, step))
            return false;
        moveOn(workspace, at);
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

bool isInText(const Workspace &workspace)
{
    const Selection &selection = workspace.selection();
    return isAtLabel(workspace) || (selection.element() && selection.element()->kind() == ElementKind::Text &&
                                    selection.box().adjusted(0, 0, 2, 0).contains(selection.caret()));
}

void stepBackTo(Workspace &workspace, QPoint cell)
{
    const int element = workspace.sheet().elementAt(cell);
    workspace.selection().moveCaret(cell, element >= 0 ? element : textEndingBefore(workspace, cell));
}

bool eraseCell(Workspace &workspace, QPoint cell, int gesture)
{
    return put(workspace, cell, {}, gesture);
}

LeftOut typeLines(Workspace &workspace, QString text)
{
    if (isAtLabel(workspace))
        return typeRows(workspace, text);
    if (flowingPlace(workspace))
        return {typeMarkup(workspace, escapeMarkup(text.simplified())) ? 0 : static_cast<int>(text.size())};
    const int gesture = newGesture();
    const QPoint start = workspace.selection().caret();
    const QStringList lines = text.replace("\r\n", "\n").replace('\r', '\n').replace('\t', ' ').split('\n');
    LeftOut leftOut;
    for (int line = 0; line < lines.size(); ++line) {
        const std::vector<MarkupCell> cells = parseMarkup(escapeMarkup(lines[line]));
        for (int cell = 0; cell < std::ssize(cells); ++cell) {
            const QPoint at = start + QPoint(cell, line);
            if (at.y() < workspace.module().rows() && put(workspace, at, cells[cell], gesture))
                moveOn(workspace, at);
            else if (cells[cell] != MarkupCell() && leftOut.characters++ == 0)
                leftOut.firstLine = line + 1;
        }
    }
    return leftOut;
}

} // namespace dotcell

#include "app/studio/edits/labels.h"

#include "app/studio/edits/menu_rows.h"
#include "core/design/properties.h"

namespace dotcell {

namespace {

using Cells = std::vector<MarkupCell>;

/// Null if the element shows none of its own.
LocalText *labelOf(Element &element, const Workspace &workspace)
{
    if (auto *menu = std::get_if<Menu>(&element.body)) {
        const int item = workspace.selection().item();
        return item < 0 ? nullptr : &menu->items[item].label;
    }
    if (auto *marquee = std::get_if<Marquee>(&element.body))
        return marquee->variable.isEmpty() ? &marquee->text : nullptr;
    auto *choice = std::get_if<Choice>(&element.body);
    if (!choice || choice->options.empty())
        return nullptr;
    const int value = numberAt(workspace.moment(), workspace.design(), choice->variable);
    return &choice->options[optionFor(choice->options, value)].label;
}

Cells cellsAtCaret(const Workspace &workspace)
{
    Element element = *workspace.selection().element();
    return parseMarkup(wordsIn(*labelOf(element, workspace), workspace.design(), workspace.language()));
}

/// The column of the label's first cell.
int startOf(const Workspace &workspace)
{
    const Element &element = *workspace.selection().element();
    if (element.kind() == ElementKind::Menu)
        return labelColumn(element);
    const auto *choice = std::get_if<Choice>(&element.body);
    const int spare =
        std::max(0, workspace.selection().box().width() - static_cast<int>(cellsAtCaret(workspace).size()));
    if (!choice || choice->align == Align::Left)
        return element.column;
    return element.column + (choice->align == Align::Right ? spare : spare / 2);
}

int positionAtCaret(const Workspace &workspace)
{
    return std::max(0, workspace.selection().caret().x() - startOf(workspace));
}

void store(Workspace &workspace, const Cells &cells, int position, int gesture)
{
    Selection &selection = workspace.selection();
    std::vector<Element> elements = workspace.sheet().elements();
    const int item = selection.item();
    setWords(*labelOf(elements[selection.single()], workspace), toMarkup(cells), workspace.design(),
             workspace.language());
    const Edit edit{Tr::tr("Typing"), gesture};
    if (item >= 0) {
        editRow(workspace, item, std::get<Menu>(elements[selection.single()].body).items[item], edit);
        chooseRow(workspace, item, position);
    } else {
        workspace.sheet().edit(std::move(elements), edit);
        selection.moveCaret({startOf(workspace) + position, selection.caret().y()}, selection.single());
    }
}

void trimEnd(Cells &cells)
{
    while (!cells.empty() && cells.back() == MarkupCell())
        cells.pop_back();
}

} // namespace

QString wordsIn(const LocalText &text, const Design &design, const QString &language)
{
    return text.value(design.keyFor(text, language));
}

void setWords(LocalText &text, const QString &words, const Design &design, const QString &language)
{
    text[design.keyFor(text, language) == allLanguages ? allLanguages : language] = words;
}

bool isBorrowed(const LocalText &text, const Workspace &workspace)
{
    return !text.contains(workspace.language()) && !text.contains(allLanguages);
}

int optionFor(const std::vector<Entry> &options, int value)
{
    if (options.empty())
        return -1;
    auto shown = std::min_element(options.begin(), options.end(),
                                  [](const Entry &a, const Entry &b) { return a.from < b.from; });
    for (auto option = options.begin(); option != options.end(); ++option) {
        if (option->from <= value && option->from > shown->from)
            shown = option;
    }
    return static_cast<int>(shown - options.begin());
}

bool isAtLabel(const Workspace &workspace)
{
    const Selection &selection = workspace.selection();
    if (!selection.element() || !selection.box().adjusted(0, 0, 2, 0).contains(selection.caret()))
        return false;
    Element element = *selection.element();
    return labelOf(element, workspace) != nullptr;
}

bool typeInLabel(Workspace &workspace, const Cells &cells, int gesture)
{
    if (!isAtLabel(workspace))
        return false;
    const Element &element = *workspace.selection().element();
    const auto *choice = std::get_if<Choice>(&element.body);
    const bool grows = choice && choice->width == autoWidth;
    const int end = grows ? workspace.module().columns : workspace.selection().box().right() + 1;
    const bool flows = choice && choice->align != Align::Left;
    if (!flows && workspace.selection().caret().x() >= end)
        return false;

    Cells label = cellsAtCaret(workspace);
    size_t position = positionAtCaret(workspace);
    Element copy = element;
    const bool isStarter = element.kind() == ElementKind::Menu && isStandIn(toMarkup(label));
    if (position == 0 && (isStarter || isBorrowed(*labelOf(copy, workspace), workspace)))
        label.clear();
    // A click in the blank after a label means its end; a space that was typed there counts.
    position = position > label.size() + 1 || flows ? std::min(position, label.size()) : position;
    label.resize(std::max(label.size(), position));
    const auto at = label.begin() + static_cast<std::ptrdiff_t>(position);
    const std::ptrdiff_t replaced =
        flows || workspace.selection().inserts() ? 0 : std::min(std::ssize(cells), label.end() - at);
    label.insert(label.erase(at, at + replaced), cells.begin(), cells.end());
    if (!flows)
        trimEnd(label);
    if (toMarkup(label).size() > longestText)
        return false;
    store(workspace, label, static_cast<int>(position + cells.size()), gesture);
    return true;
}

bool eraseInLabel(Workspace &workspace, bool isBackwards, int gesture)
{
    if (!isAtLabel(workspace))
        return false;
    Cells cells = cellsAtCaret(workspace);
    const int item = workspace.selection().item();
    if (cells.empty() && item >= 0 && selectedMenu(workspace)->items.size() > 1) {
        removeRow(workspace, item, gesture);
        if (isBackwards && item > 0) {
            chooseRow(workspace, item - 1);
            chooseRow(workspace, item - 1, static_cast<int>(cellsAtCaret(workspace).size()));
        }
        return true;
    }
    const int count = static_cast<int>(cells.size());
    const int position =
        isBackwards ? std::min(positionAtCaret(workspace), count + 1) - 1 : positionAtCaret(workspace);
    if (position < 0 || (!isBackwards && position >= count))
        return false;
    if (position < count)
        cells.erase(cells.begin() + position);
    store(workspace, cells, position, gesture);
    return true;
}

bool stepThroughRows(Workspace &workspace, int step)
{
    const int item = workspace.selection().item();
    if (item < 0 || item + step < 0 || item + step >= std::ssize(selectedMenu(workspace)->items))
        return false;
    chooseRow(workspace, item + step,
              workspace.selection().caret().x() - labelColumn(*workspace.selection().element()));
    return true;
}

bool breakRow(Workspace &workspace, int gesture)
{
    const int item = workspace.selection().item();
    if (item < 0 || !isAtLabel(workspace))
        return false;
    const Menu &menu = *selectedMenu(workspace);
    if (item + 1 < std::ssize(menu.items)) {
        chooseRow(workspace, item + 1);
    } else if (item > 0 && cellsAtCaret(workspace).empty() &&
               kindOf(menu.items[item], workspace.design()) == RowKind::Plain) {
        removeRow(workspace, item, gesture);
        return false;
    } else {
        addRow(workspace, RowKind::Plain, gesture);
    }
    return true;
}

} // namespace dotcell

#include "core/compiler/menu_rows.h"

#include "core/design/properties.h"

#include <numeric>

namespace dotcell {

namespace {

QString variableToEdit(const Element &element)
{
    if (!element.edit)
        return {};
    if (const auto *number = std::get_if<NumberField>(&element.body))
        return number->variable;
    if (const auto *choice = std::get_if<Choice>(&element.body))
        return choice->variable;
    if (const auto *bar = std::get_if<Bar>(&element.body))
        return bar->variable;
    if (const auto *text = std::get_if<TextField>(&element.body))
        return text->variable;
    return {};
}

} // namespace

bool isAlternative(const Menu &menu, int item)
{
    return menu.list.isEmpty() && item > 0 && excludes(menu.items[item - 1].when, menu.items[item].when);
}

std::vector<int> shownRows(const Menu &menu, const Design &design, const Moment &moment)
{
    std::vector<int> rows;
    if (!menu.list.isEmpty()) {
        if (design.variables.value(menu.list).type == VariableType::List)
            rows.resize(numberAt(moment, design, menu.list));
        std::iota(rows.begin(), rows.end(), 0);
        return rows;
    }
    for (int item = 0; item < std::ssize(menu.items); ++item) {
        if (holds(menu.items[item].when, moment, design))
            rows.push_back(item);
    }
    return rows;
}

int selectedRow(const Menu &menu, const std::vector<int> &shown, const Design &design, const Moment &moment)
{
    const int count = static_cast<int>(menu.list.isEmpty() ? menu.items.size() : shown.size());
    const int remembered =
        menu.variable.isEmpty() ? moment.selection : numberAt(moment, design, menu.variable);
    const int wanted = std::clamp(remembered, 0, count - 1);
    for (int row = wanted;; --row) {
        if (std::binary_search(shown.begin(), shown.end(), row))
            return row;
        if (!isAlternative(menu, row))
            break;
    }
    const auto next = std::upper_bound(shown.begin(), shown.end(), wanted);
    return next == shown.end() ? shown.back() : *next;
}

const Variable *editedVariable(const MenuItem &item, const Design &design)
{
    const auto found = design.variables.constFind(item.edit);
    return found == design.variables.cend() || found->type == VariableType::List ? nullptr : &*found;
}

FocusOrder::FocusOrder(const Design &design, const std::vector<Placed> &placed)
{
    for (int index = 0; index < std::ssize(placed) && std::ssize(fields) < mostEntries; ++index) {
        if (placed[index].element->edit &&
            editedVariable({.edit = variableToEdit(*placed[index].element)}, design))
            fields.push_back(index);
    }
    std::stable_sort(fields.begin(), fields.end(), [&placed](int first, int second) {
        return std::pair(placed[first].row, placed[first].column) <
               std::pair(placed[second].row, placed[second].column);
    });
    for (const int field : fields)
        menu.items.push_back({.edit = variableToEdit(*placed[field].element), .when = placed[field].when});
}

} // namespace dotcell

#include "app/studio/edits/menu_rows.h"

#include "app/studio/document/uses.h"
#include "core/design/markup.h"
#include "core/design/properties.h"

#include <QRegularExpression>

namespace dotcell {

namespace {

/// In the order of RowKind. They go on the panel, so they stay in ASCII, which takes no slot.
const QStringList standIns{"Item", "Number",   "Toggle",  "Choice",  "Time",
                           "Text", "Language", "Reading", "Submenu", "Action"};

QString wordsOf(const LocalText &label, const Design &design)
{
    return label.value(design.keyFor(label, design.languages.front()));
}

/// "{cup} Brew temp." gives "brew-temp".
QString nameFor(const QString &label)
{
    static const QRegularExpression gaps(R"((\{[^{}]*\}|[^\p{L}\p{N}])+)");
    constexpr int longest = 40;
    const QString name = label.toLower().replace(gaps, " ").left(longest).trimmed().replace(' ', '-');
    return name.isEmpty() ? QStringLiteral("item") : name;
}

bool isNamedAfter(const QString &name, const QString &label)
{
    static const QRegularExpression number(R"(-\d+\z)");
    return name == nameFor(label) || QString(name).remove(number) == nameFor(label);
}

std::optional<Variable> variableFor(RowKind kind, const QString &language)
{
    constexpr int lastMinute = 24 * 60 - 1;
    constexpr int halfPastSix = 6 * 60 + 30;
    const auto local = [&language](const QString &text) { return LocalText{{language, text}}; };
    switch (kind) {
    case RowKind::Number:
    case RowKind::Reading:
        return Variable{.sample = 50};
    case RowKind::Toggle:
        // With labels of its own, which get translated. Those that a flag has without are the same in every
        // language.
        return Variable{.type = VariableType::Flag, .labels = {local("Off"), local("On")}};
    case RowKind::Choice:
        return Variable{.max = 2, .wrap = true, .labels = {local("Low"), local("Mid"), local("High")}};
    case RowKind::Time:
        return Variable{.max = lastMinute, .sample = halfPastSix, .wrap = true, .format = NumberFormat::Hhmm};
    case RowKind::Text:
        return Variable{.type = VariableType::Text, .length = 6, .sampleText = "Abc"};
    case RowKind::Language:
        return Variable{.type = VariableType::Language};
    default:
        return std::nullopt;
    }
}

/// It has a menu like the selected one, and the same components around it.
Screen submenuScreen(const QString &name, const Workspace &workspace)
{
    Screen screen{name};
    for (const Element &element : workspace.sheet().elements()) {
        if (element.kind() == ElementKind::ComponentUse)
            screen.elements.push_back(element);
    }
    const Element &opener = *workspace.selection().element();
    Menu menu = std::get<Menu>(opener.body);
    menu.variable.clear();
    menu.items = {standInRow(workspace.language())};
    screen.elements.push_back({opener.row, opener.column, menu});
    return screen;
}

void editMenu(Workspace &workspace, const Menu &menu, const Edit &edit, Patch with = {})
{
    std::vector<Element> elements = workspace.sheet().elements();
    elements[workspace.selection().single()].body = menu;
    workspace.sheet().edit(std::move(elements), edit, std::move(with));
}

/// Gives the row what its kind needs. A screen is added at once, and a variable goes into the patch.
void furnish(Workspace &workspace, MenuItem &row, RowKind kind, Patch &patch)
{
    Document &document = workspace.document();
    const QString name = nameFor(wordsOf(row.label, document.design()));
    row = {.label = row.label, .when = row.when};
    if (std::optional<Variable> variable = variableFor(kind, workspace.language())) {
        variable->implicit = true;
        variable->keep = kind != RowKind::Reading;
        const QString free = document.freeName(NameKind::Variable, name);
        (kind == RowKind::Reading ? row.show : row.edit) = free;
        patch.variables[free] = variable;
    } else if (kind == RowKind::Action) {
        row.action = {{.call = document.freeName(NameKind::Call, name)}};
    } else if (kind == RowKind::Submenu && document.design().screens.size() < mostScreens) {
        const QString free = document.freeName(NameKind::Screen, name);
        row.action = {{.move = Move::Open, .screen = free}};
        document.appendScreen(submenuScreen(free, workspace));
    }
}

/// Lets the names that the studio made for a row follow its label.
class NameFollower
{
public:
    NameFollower(Document &document, const MenuItem &before, const MenuItem &after)
        : mDocument(document), mOld(wordsOf(before.label, document.design())),
          mNew(wordsOf(after.label, document.design()))
    {
    }

    Patch follow(MenuItem &row) const
    {
        const Design &design = mDocument.design();
        Patch patch;
        QString &variable = row.edit.isEmpty() ? row.show : row.edit;
        if (const QString old = variable;
            design.variables.value(old).implicit && renew(NameKind::Variable, variable))
            patch.variables = {{old, std::nullopt}, {variable, design.variables.value(old)}};
        if (row.action.size() != 1)
            return patch;
        Act &act = row.action.front();
        renew(NameKind::Call, act.call);
        if (const auto screen = design.findScreen(act.screen);
            screen && renew(NameKind::Screen, act.screen)) {
            patch.screens[*screen] = design.screens[*screen];
            patch.screens[*screen].name = act.screen;
        }
        return patch;
    }

private:
    bool renew(NameKind kind, QString &name) const
    {
        if (name.isEmpty() || !isNamedAfter(name, mOld) || isNamedAfter(name, mNew) ||
            !mDocument.isFresh(kind, name) || useCount(mDocument.design(), kind, name) != 1)
            return false;
        name = mDocument.freeName(kind, nameFor(mNew));
        return true;
    }

    const Document &mDocument;
    QString mOld;
    QString mNew;
};

} // namespace

RowKind kindOf(const MenuItem &item, const Design &design)
{
    if (!item.edit.isEmpty()) {
        const Variable variable = design.variables.value(item.edit);
        const bool isTime = variable.format != NumberFormat::Decimal && variable.format != NumberFormat::Hex;
        switch (variable.type) {
        case VariableType::Flag:
            return RowKind::Toggle;
        case VariableType::Language:
            return RowKind::Language;
        case VariableType::Number:
            return !variable.labels.empty() ? RowKind::Choice : isTime ? RowKind::Time : RowKind::Number;
        default:
            return RowKind::Text;
        }
    }
    if (!item.show.isEmpty())
        return RowKind::Reading;
    if (item.action.empty())
        return RowKind::Plain;
    const Act &act = item.action.front();
    const bool onlyOpens = item.action == Action{{.move = act.move, .screen = act.screen}};
    return onlyOpens && !act.screen.isEmpty() ? RowKind::Submenu : RowKind::Action;
}

MenuItem standInRow(const QString &language)
{
    return {{{language, standIns.front()}}};
}

bool isStandIn(const QString &label)
{
    return standIns.contains(label);
}

const Menu *selectedMenu(const Workspace &workspace)
{
    const Element *element = workspace.selection().element();
    return element ? std::get_if<Menu>(&element->body) : nullptr;
}

int labelColumn(const Element &menu)
{
    const Menu &body = std::get<Menu>(menu.body);
    return menu.column + static_cast<int>(parseMarkup(body.mark).size());
}

void chooseRow(Workspace &workspace, int item, int position)
{
    if (!selectedMenu(workspace))
        return;
    const int index = workspace.selection().single();
    const Element element = *workspace.selection().element();
    const auto rowOfItem = [&] {
        const std::vector<int> items = workspace.sheet().itemsOnShow(index);
        const auto found = std::find(items.begin(), items.end(), item);
        return found == items.end() ? -1 : static_cast<int>(found - items.begin());
    };
    if (rowOfItem() < 0)
        workspace.stage().showItem(std::get<Menu>(element.body), item);
    workspace.selection().chooseItem(
        index, item, {labelColumn(element) + position, element.row + std::max(0, rowOfItem())});
}

void addRow(Workspace &workspace, RowKind kind, int gesture)
{
    if (!selectedMenu(workspace) || selectedMenu(workspace)->items.size() >= mostEntries)
        return;
    Menu menu = *selectedMenu(workspace);
    if (kind != RowKind::Plain && menu.items == std::vector{standInRow(workspace.language())})
        menu.items.clear();
    const int count = static_cast<int>(menu.items.size());
    const int chosen = workspace.selection().item();
    const int item = chosen < 0 ? count : std::min(chosen + 1, count);
    const Edit edit{Tr::tr("Add Row"), gesture};
    std::optional<UndoGroup> group;
    if (kind == RowKind::Submenu)
        group.emplace(workspace.document(), edit.text);

    MenuItem row{
        {{workspace.language(), kind == RowKind::Plain ? QString() : standIns[static_cast<int>(kind)]}}};
    Patch patch;
    furnish(workspace, row, kind, patch);
    menu.items.insert(menu.items.begin() + item, row);
    editMenu(workspace, menu, edit, std::move(patch));
    chooseRow(workspace, item);
}

void changeRowKind(Workspace &workspace, int item, RowKind kind)
{
    if (!selectedMenu(workspace) || kindOf(selectedMenu(workspace)->items[item], workspace.design()) == kind)
        return;
    const UndoGroup group(workspace.document(), Tr::tr("Change Row"));
    Menu menu = *selectedMenu(workspace);
    MenuItem &row = menu.items[item];
    // A value that is shown becomes one that is edited, and the reverse, without a new variable.
    const MenuItem edited{.edit = row.variable()};
    const bool keepsVariable =
        !edited.edit.isEmpty() && (kind == RowKind::Reading || kind == kindOf(edited, workspace.design()));
    if (keepsVariable) {
        row.show = kind == RowKind::Reading ? edited.edit : QString();
        row.edit = kind == RowKind::Reading ? QString() : edited.edit;
        return editMenu(workspace, menu, {});
    }
    row = {.label = row.label, .when = row.when};
    editMenu(workspace, menu, {}); // Frees the name of its variable.
    Patch patch;
    furnish(workspace, row, kind, patch);
    editMenu(workspace, menu, {}, std::move(patch));
}

void editRow(Workspace &workspace, int item, MenuItem row, const Edit &edit)
{
    if (!selectedMenu(workspace))
        return;
    Menu menu = *selectedMenu(workspace);
    Patch patch = NameFollower(workspace.document(), menu.items[item], row).follow(row);
    menu.items[item] = std::move(row);
    editMenu(workspace, menu, edit, std::move(patch));
}

void moveRow(Workspace &workspace, int from, int to)
{
    if (!selectedMenu(workspace) || to < 0 || to >= std::ssize(selectedMenu(workspace)->items))
        return;
    Menu menu = *selectedMenu(workspace);
    const MenuItem row = menu.items[from];
    menu.items.erase(menu.items.begin() + from);
    menu.items.insert(menu.items.begin() + to, row);
    editMenu(workspace, menu, {Tr::tr("Move Row")});
    chooseRow(workspace, to);
}

void removeRow(Workspace &workspace, int item, int gesture)
{
    if (!selectedMenu(workspace) || item < 0 || item >= std::ssize(selectedMenu(workspace)->items))
        return;
    Menu menu = *selectedMenu(workspace);
    menu.items.erase(menu.items.begin() + item);
    editMenu(workspace, menu, {Tr::tr("Delete Row"), gesture});
    chooseRow(workspace, std::min(item, static_cast<int>(menu.items.size()) - 1));
}

} // namespace dotcell

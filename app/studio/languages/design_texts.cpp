#include "app/studio/languages/design_texts.h"

#include "app/studio/edits/element_kinds.h"
#include "core/design/markup.h"
#include "core/design/text_table.h"

namespace dotcell {

namespace {

using Owner = Site::Owner;
constexpr int unitEntry = -1;
constexpr int longestOwnerTitle = 24;

void addTexts(std::vector<DesignText> &found, std::vector<Element> elements, Site site)
{
    for (site.element = 0; site.element < std::ssize(elements); ++site.element) {
        const std::vector<LocalText *> texts = textsOf(elements[site.element]);
        for (int entry = 0; entry < std::ssize(texts); ++entry) {
            if (!texts[entry]->isEmpty())
                found.push_back({{site, entry}, *texts[entry]});
        }
    }
}

/// The variables whose values it shows with their labels or units; of a menu, one for each item.
QStringList variablesShownBy(const Element &element)
{
    QStringList names;
    if (const auto *menu = std::get_if<Menu>(&element.body)) {
        for (const MenuItem &item : menu->items)
            names << item.variable();
    } else if (const auto *choice = std::get_if<Choice>(&element.body); choice && choice->options.empty()) {
        names << choice->variable;
    } else if (const auto *field = std::get_if<NumberField>(&element.body)) {
        names << field->variable;
    }
    return names;
}

bool hasOwnDecimals(const Element &element)
{
    const auto *field = std::get_if<NumberField>(&element.body);
    const auto *big = std::get_if<BigNumber>(&element.body);
    return (field && field->decimals > 0) || (big && big->decimals > 0);
}

struct Usage
{
    QSet<QString> shownVariables;
    bool hasDecimals = false;

    void add(const std::vector<Element> &elements)
    {
        for (const Element &element : elements) {
            for (const QString &name : variablesShownBy(element))
                shownVariables.insert(name);
            hasDecimals = hasDecimals || hasOwnDecimals(element);
        }
    }
};

bool hasLetter(const QString &markup)
{
    if (!markup.contains('{'))
        return std::ranges::any_of(markup, [](QChar character) { return character.isLetter(); });
    return std::ranges::any_of(parseMarkup(markup), [](const MarkupCell &cell) {
        return cell.reference.isEmpty() && QChar::isLetter(cell.character);
    });
}

/// What the patch has under the name, which starts as the design's.
template <typename Value>
Value &draftOf(Patch::Entries<Value> &entries, const QMap<QString, Value> &current, const QString &name)
{
    return entries.try_emplace(name, current.value(name)).first->second.value();
}

std::optional<TextHost> asHost(const Design &design, int screen, const Placed &placed, const TextPlace &place)
{
    const Site &site = place.site;
    if (site.owner == Owner::Screen || site.owner == Owner::Component) {
        const QString component = site.owner == Owner::Component ? site.name : QString();
        if (placed.component == component && placed.index == site.element)
            return TextHost{screen, placed, place.entry};
        return std::nullopt;
    }
    const QStringList shown = variablesShownBy(*placed.element);
    for (int entry = 0; entry < shown.size(); ++entry) {
        const bool showsIt = site.owner == Owner::Variable
                                 ? shown[entry] == site.name
                                 : design.variables.value(shown[entry]).decimals > 0;
        if (showsIt)
            return TextHost{screen, placed, placed.element->kind() == ElementKind::Menu ? entry : -1};
    }
    if (site.owner == Owner::Design && hasOwnDecimals(*placed.element))
        return TextHost{screen, placed};
    return std::nullopt;
}

} // namespace

std::vector<DesignText> textsOfScreen(const Design &design, int screen)
{
    std::vector<DesignText> found;
    addTexts(found, design.screens[screen].elements, {Owner::Screen, design.screens[screen].name, screen});
    return found;
}

std::vector<DesignText> textsBesideScreens(const Design &design)
{
    std::vector<DesignText> found;
    Usage usage;
    for (const Screen &screen : design.screens)
        usage.add(screen.elements);
    for (const auto &[name, component] : design.components.asKeyValueRange()) {
        usage.add(component.elements);
        addTexts(found, component.elements, {Owner::Component, name});
    }
    for (const auto &[name, variable] : design.variables.asKeyValueRange()) {
        const Site site{Owner::Variable, name};
        const bool isShownFlag = variable.type == VariableType::Flag && usage.shownVariables.contains(name);
        const std::vector<LocalText> labels = isShownFlag ? design.labelsOf(variable) : variable.labels;
        for (int entry = 0; entry < std::ssize(labels); ++entry)
            found.push_back({{site, entry}, labels[entry]});
        if (!variable.unit.isEmpty())
            found.push_back({{site, unitEntry}, variable.unit});
        usage.hasDecimals = usage.hasDecimals || variable.decimals > 0;
    }
    if (!design.decimalMark.isEmpty())
        found.push_back({{{Owner::Design}}, design.decimalMark});
    else if (usage.hasDecimals)
        found.push_back({{{Owner::Design}}, {{allLanguages, "."}}});
    return found;
}

bool needsNoTranslation(const DesignText &text)
{
    const Owner owner = text.place.site.owner;
    const QString first = text.text.isEmpty() ? QString() : text.text.first();
    const bool differs = std::any_of(text.text.begin(), text.text.end(),
                                     [&first](const QString &words) { return words != first; });
    if (owner == Owner::Design || differs)
        return false;
    const bool isShared = text.text.size() == 1 && text.text.contains(allLanguages);
    return !hasLetter(first) || (isShared && owner != Owner::Variable);
}

QString placeTitle(const Design &design, const TextPlace &place)
{
    const Site &site = place.site;
    const QString name = site.name.left(longestOwnerTitle);
    if (site.owner == Owner::Design)
        return Tr::tr("Decimal mark");
    if (site.owner == Owner::Variable)
        return place.entry == unitEntry ? Tr::tr("%1: unit").arg(name)
                                        : Tr::tr("%1: label %2").arg(name, QString::number(place.entry + 1));
    const Element &element = *elementAt(design, site);
    const bool hasEntries = element.kind() == ElementKind::Choice || element.kind() == ElementKind::Menu;
    return Tr::tr("%1, row %2: %3")
        .arg(name, QString::number(element.row + 1),
             kindTitle(element.kind()) + (hasEntries ? ' ' + QString::number(place.entry + 1) : QString()));
}

void putText(Patch &patch, const Design &design, const TextPlace &place, const LocalText &text)
{
    const Site &site = place.site;
    if (site.owner == Owner::Screen) {
        Screen &screen = patch.screens.try_emplace(site.screen, design.screens[site.screen]).first->second;
        *textsOf(screen.elements[site.element])[place.entry] = text;
    } else if (site.owner == Owner::Component) {
        Component &component = draftOf(patch.components, design.components, site.name);
        *textsOf(component.elements[site.element])[place.entry] = text;
    } else if (site.owner == Owner::Design) {
        patch.rules = DesignRules::of(design);
        patch.rules->decimalMark = text;
    } else if (place.entry == unitEntry) {
        draftOf(patch.variables, design.variables, site.name).unit = text;
    } else {
        Variable &variable = draftOf(patch.variables, design.variables, site.name);
        variable.labels = design.labelsOf(variable);
        variable.labels[place.entry] = text;
    }
}

std::optional<TextHost> hostOf(const Design &design, const TextPlace &place)
{
    for (int screen = std::max(0, place.site.screen); screen < std::ssize(design.screens); ++screen) {
        for (const Placed &placed : resolve(design, design.screens[screen])) {
            if (auto host = asHost(design, screen, placed, place))
                return host;
        }
    }
    return std::nullopt;
}

} // namespace dotcell

#include "core/design/text_table.h"

namespace dotcell {

namespace {

using Owner = Site::Owner;

QString holderOf(const Site &site, const QSet<QString> &screens)
{
    if (site.owner == Owner::Screen)
        return site.name;
    QString holder = site.owner == Owner::Component  ? "component: " + site.name
                     : site.owner == Owner::Variable ? "variable: " + site.name
                                                     : QString("design");
    while (screens.contains(holder))
        holder.prepend('*');
    return holder;
}

} // namespace

const Element *elementAt(const Design &design, const Site &site)
{
    if (site.element < 0)
        return nullptr;
    if (site.owner == Owner::Screen)
        return &design.screens[site.screen].elements[site.element];
    return site.owner == Owner::Component ? &design.components.constFind(site.name)->elements[site.element]
                                          : nullptr;
}

std::vector<TableText> textTableOf(Design &design)
{
    QSet<QString> screens;
    for (const Screen &screen : design.screens)
        screens.insert(screen.name);
    std::vector<TableText> table;
    QHash<std::pair<int, int>, int> itemsAt;
    forEachText(design, [&](const Site &site, const Property & /*property*/, LocalText &text) {
        const QString holder = holderOf(site, screens);
        if (!table.empty() && table.back().holder != holder)
            itemsAt.clear();
        const Element *element = elementAt(design, site);
        const int row = element ? element->row + 1 : 0;
        const int column = element ? element->column + 1 : 0;
        table.push_back({site, holder, row, column, ++itemsAt[{row, column}], &text});
    });
    return table;
}

} // namespace dotcell

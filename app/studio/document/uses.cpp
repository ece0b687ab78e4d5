#include "app/studio/document/uses.h"

namespace dotcell {

QSet<QString> namesUsedIn(const Design &design, NameKind kind)
{
    QSet<QString> names;
    forEachReference(design, kind, [&names](const Site &, const QString &name) { names.insert(name); });
    return names;
}

int useCount(const Design &design, NameKind kind, const QString &name)
{
    int count = 0;
    forEachReference(design, kind, [&](const Site &, const QString &used) { count += used == name ? 1 : 0; });
    return count;
}

QStringList usersOf(const Design &design, NameKind kind, const QString &name)
{
    QStringList users;
    forEachReference(design, kind, [&](const Site &site, const QString &used) {
        if (used == name)
            users << (site.name.isEmpty() ? Tr::tr("the whole design") : site.name);
    });
    users.removeDuplicates();
    return users;
}

} // namespace dotcell

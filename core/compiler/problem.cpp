#include "core/compiler/problem.h"

#include "core/support/result.h"

namespace dotcell {

namespace {

/// The first few, and the number of the others.
QString listed(const QStringList &names, const QString &quote = {})
{
    constexpr qsizetype mostNamed = 5;
    const QString first = quote + names.mid(0, mostNamed).join(quote + ", " + quote) + quote;
    return names.size() <= mostNamed
               ? first
               : Tr::tr("%1 and %2 more").arg(first, QString::number(names.size() - mostNamed));
}

} // namespace

QString Problem::message() const
{
    QStringList places;
    if (screen >= 0)
        places << (otherScreens.isEmpty()
                       ? Tr::tr("screen \"%1\"").arg(screenName)
                       : Tr::tr("screens %1").arg(listed(QStringList{screenName} + otherScreens, "\"")));
    if (screen >= 0 && !language.isEmpty())
        places.back() += " (" + listed(QStringList{language} + otherLanguages) + ')';
    if (!component.isEmpty())
        places << Tr::tr("component \"%1\"").arg(component);
    if (!scenario.isEmpty())
        places << Tr::tr("scenario \"%1\"").arg(scenario);
    if (step >= 0)
        places << Tr::tr("step %1").arg(step + 1);
    if (row >= 0)
        places << Tr::tr("row %1, column %2").arg(row + 1).arg(column + 1);
    const QString form = isError ? Tr::tr("error: %1") : isNote ? Tr::tr("note: %1") : Tr::tr("warning: %1");
    return Error{places.join(", "), form.arg(cause)}.message();
}

bool hasError(const Problems &problems)
{
    return std::any_of(problems.begin(), problems.end(),
                       [](const Problem &problem) { return problem.isError; });
}

} // namespace dotcell

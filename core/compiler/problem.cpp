#include "core/compiler/problem.h"

#include "core/support/result.h"

namespace dotcell {

QString Problem::message() const
{
    QString place = screen < 0 ? QString() : Tr::tr("screen \"%1\"").arg(screenName);
    if (!language.isEmpty())
        place += " (" + language + ')';
    if (row >= 0)
        place += Tr::tr(", row %1, column %2").arg(row + 1).arg(column + 1);
    return Error{place, (isError ? Tr::tr("error: %1") : Tr::tr("warning: %1")).arg(cause)}.message();
}

bool hasError(const Problems &problems)
{
    return std::any_of(problems.begin(), problems.end(),
                       [](const Problem &problem) { return problem.isError; });
}

} // namespace dotcell

#pragma once

#include <QStringList>

#include <optional>

namespace dotcell {

/// The spellings of an enum's values in files and on the command line, in the order of the values.
/// Each enum that has them provides `const QStringList &spellings(Enum)` beside its definition.
template <typename Enum>
const QStringList &namesOf()
{
    return spellings(Enum{});
}

template <typename Enum>
QString nameOf(Enum value)
{
    return namesOf<Enum>().at(static_cast<int>(value));
}

/// Accepts any letter case.
template <typename Enum>
std::optional<Enum> fromName(const QString &name)
{
    const QStringList &names = namesOf<Enum>();
    for (int i = 0; i < names.size(); ++i) {
        if (names[i].compare(name, Qt::CaseInsensitive) == 0)
            return static_cast<Enum>(i);
    }
    return std::nullopt;
}

template <typename Enums>
QString joinNames(const Enums &values)
{
    QStringList names;
    for (const auto value : values)
        names << nameOf(value);
    return names.join(", ");
}

} // namespace dotcell

/// Gives an enum its spellings; use it in the enum's namespace.
#define DOTCELL_SPELLINGS(Enum, ...)                                                                         \
    inline const QStringList &spellings(Enum)                                                                \
    {                                                                                                        \
        static const QStringList names{__VA_ARGS__};                                                         \
        return names;                                                                                        \
    }

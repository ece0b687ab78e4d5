#pragma once

#include "core/design/properties.h"

/// Who refers to a name. Each of these looks through the whole design.
namespace dotcell {

QSet<QString> namesUsedIn(const Design &design, NameKind kind);
int useCount(const Design &design, NameKind kind, const QString &name);
/// The screens, components, variables and scenarios by their names, each once.
QStringList usersOf(const Design &design, NameKind kind, const QString &name);

} // namespace dotcell

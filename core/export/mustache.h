#pragma once

#include "core/support/result.h"

#include <QVariantMap>

/// Mustache templates, for source code.
///
/// The data is a tree of QVariantMap, QVariantList, QStringList, texts, whole numbers and bools. Values are
/// written as they are, with no HTML escaping, and are never read as templates. A section is left out for
/// false, an empty text or an empty list. Each item of a list also has `first` and `last`. A line that holds
/// only a section's tag, a comment or a partial leaves nothing behind. An unknown key is an error.
///
/// A bundled template's name is its path in resources/templates without ".mustache", as in "c/demo.c". Any
/// template can take a bundled one in as a partial: {{> common/banner}}.
namespace dotcell {

Result<QString> renderTemplate(const QString &name, const QVariantMap &data);

/// For a user's own template. An error's place is a line of it, where one is at fault.
Result<QString> renderTemplateText(const QString &text, const QVariantMap &data);

} // namespace dotcell

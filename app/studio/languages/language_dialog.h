#pragma once

#include <QWidget>

#include <optional>

namespace dotcell {

/// As in "German (de)"; the code alone if it is no known language's.
QString languageTitle(const QString &code);

/// Offers the world's languages by name, but for those `taken`, and takes any other code that is allowed.
std::optional<QString> askLanguage(QWidget *parent, const QString &title, const QStringList &taken);

} // namespace dotcell

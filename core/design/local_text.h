#pragma once

#include <QMap>
#include <QString>

namespace dotcell {

/// Markup (see markup.h) for each language.
using LocalText = QMap<QString, QString>;
/// The key of a text that is the same in every language.
inline const QString allLanguages = QStringLiteral("*");

} // namespace dotcell

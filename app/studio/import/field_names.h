#pragma once

#include <QMap>
#include <QString>

namespace dotcell {

/// Messages name the command line's options, which are fields in a window. `fields` holds their labels
/// by option, such as "--bus".
QString withFieldNames(QString message, const QMap<QString, QString> &fields);

} // namespace dotcell

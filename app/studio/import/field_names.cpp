#include "app/studio/import/field_names.h"

#include "core/support/result.h"

namespace dotcell {

QString withFieldNames(QString message, const QMap<QString, QString> &fields)
{
    for (const auto &[option, label] : fields.asKeyValueRange())
        message.replace(option, Tr::tr("“%1”").arg(label));
    return message;
}

} // namespace dotcell

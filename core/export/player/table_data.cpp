#include "core/export/player/table_data.h"

#include "core/export/c_text.h"
#include "core/runtime/dc_stream.h"
#include "core/support/result.h"

namespace dotcell {

namespace {

/// Those that could end a literal or form a trigraph are numbers.
QString characterLiteral(qint64 code)
{
    const bool isPlain = code >= ' ' && code < 0x7F && !QByteArray("'\\?").contains(static_cast<char>(code));
    return isPlain ? QString("'%1'").arg(QLatin1Char(static_cast<char>(code)))
                   : "0x" + hex(static_cast<unsigned>(code));
}

QString spelling(const Field &field, const QStringList &names)
{
    const auto macro = [](const char *name, const QString &arguments) {
        return QString("%1(%2)").arg(name, arguments);
    };
    const QString number = numberLiteral(field.value);
    switch (field.kind) {
    case Field::Kind::Byte:
        return field.symbol ? field.symbol : number;
    case Field::Kind::Code:
        return "0x" + hex(static_cast<unsigned>(field.value));
    case Field::Kind::Character:
        return characterLiteral(field.value);
    case Field::Kind::RunHeader:
        return macro("DC_RUN", QString("%1, %2").arg(field.symbol).arg(field.value & DC_LONGEST_RUN));
    case Field::Kind::Word:
        return macro("DC_WORD", number);
    case Field::Kind::Long:
        return macro("DC_LONG", number);
    case Field::Kind::Link:
        return static_cast<Link>(field.value) == Link::None ? "DC_NOWHERE"
                                                            : macro("DC_AT", names[field.value]);
    case Field::Kind::Offset:
        return macro("DC_OFFSET", number);
    case Field::Kind::Id:
        return field.value == noId ? "DC_NO_ID" : macro("DC_ID", number);
    case Field::Kind::Constant:
        return macro("DC_CONSTANT", number);
    case Field::Kind::Letter:
        return macro("DC_LETTER", field.value == 0 ? number : characterLiteral(field.value));
    }
    return {};
}

QVariantMap dataOf(const Record &record, const QString &name, const FieldSizes &sizes,
                   const QStringList &names)
{
    QVariantList lines;
    for (const Line &line : record.lines()) {
        QStringList fields;
        for (const Field &field : line.fields)
            fields << spelling(field, names);
        lines << QVariantMap{{"fields", fields.join(", ")}, {"comment", commentText(line.comment)}};
    }
    return {{"name", name}, {"size", record.size(sizes)}, {"lines", lines}, {"isOneLine", lines.size() == 1}};
}

} // namespace

QVariantList recordsData(const Program &program)
{
    // A long name of a screen or variable is cut in the middle, since the end says which record it is.
    constexpr int longestName = 60;
    Identifiers identifiers;
    QStringList names;
    for (const Record &record : program.records()) {
        const QString &name = record.name();
        names << identifiers.unique(
            name.size() <= longestName ? name : name.left(longestName / 2) + name.right(longestName / 2),
            "record");
    }
    const FieldSizes sizes = program.fieldSizes();
    QVariantList records;
    for (const Record &record : program.records())
        records << dataOf(record, names[records.size()], sizes, names);
    return records;
}

QVariantMap recordData(const Record &record)
{
    return dataOf(record, Identifiers().unique(record.name(), "record"), {}, {});
}

QString numberLiteral(qint64 number)
{
    if (number == std::numeric_limits<int32_t>::min())
        return "(-2147483647L - 1)";
    if (number > std::numeric_limits<int32_t>::max())
        return "0x" + hex(static_cast<unsigned>(number), 8) + "UL";
    return QString::number(number) + (std::abs(number) > 0x7FFF ? "L" : "");
}

} // namespace dotcell

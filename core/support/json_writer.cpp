#include "core/support/json_writer.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace dotcell {

namespace {

constexpr int longestLine = 100;

QString encode(const QJsonValue &value)
{
    const QByteArray inList = QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact);
    // Unescaped at the start of a string, U+FEFF would be read back as a byte-order mark and dropped.
    return QString::fromUtf8(inList.sliced(1, inList.size() - 2))
        .replace(QChar::ByteOrderMark, QStringLiteral("\\ufeff"));
}

} // namespace

JsonText JsonText::list(const QStringList &strings, Layout layout)
{
    JsonText text = list(layout);
    for (const QString &string : strings)
        text.add(string);
    return text;
}

JsonText &JsonText::add(const QJsonValue &value)
{
    mItems << encode(value);
    return *this;
}

JsonText &JsonText::add(const JsonText &value)
{
    mItems << value.toString();
    return *this;
}

JsonText &JsonText::add(const QString &key, const QJsonValue &value)
{
    mItems << encode(key) + ": " + encode(value);
    return *this;
}

JsonText &JsonText::add(const QString &key, const JsonText &value)
{
    mItems << encode(key) + ": " + value.toString();
    return *this;
}

QString JsonText::toString() const
{
    QString line = mItems.join(", ");
    if (mOpen == 0)
        return line;
    if (isEmpty() || (mLayout == Layout::Fit && line.size() <= longestLine && !line.contains('\n')))
        return mOpen + line + mClose;
    return mOpen + QString('\n' + mItems.join(",\n")).replace("\n", "\n  ") + '\n' + mClose;
}

} // namespace dotcell

#include "core/support/json_reader.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <cmath>

namespace dotcell {

namespace {
QString memberPath(const QString &path, const QString &key)
{
    return path.isEmpty() ? key : path + '.' + key;
}
/// Qt's parser keeps the last of two equal keys in silence. `json` must be valid.
QByteArrayView repeatedKey(const QByteArray &json)
{
    std::vector<std::string_view> keys;
    std::vector<ptrdiff_t> firstKeys; // Of each object that is open.
    std::string_view lastString;
    for (const char *at = json.constBegin(); at != json.constEnd(); ++at) {
        if (*at == '"') {
            const char *start = ++at;
            for (; *at != '"'; ++at)
                at += *at == '\\';
            lastString = {start, at};
        } else if (*at == ':') {
            keys.push_back(lastString);
        } else if (*at == '{') {
            firstKeys.push_back(std::ssize(keys));
        } else if (*at == '}') {
            const auto first = keys.begin() + firstKeys.back();
            std::sort(first, keys.end());
            if (const auto twice = std::adjacent_find(first, keys.end()); twice != keys.end())
                return {std::max(twice[0].data(), twice[1].data()), std::ssize(*twice)};
            keys.erase(first, keys.end());
            firstKeys.pop_back();
        }
    }
    return {};
}

} // namespace

int JsonValue::toInt(int min, int max) const
{
    const double number = mValue.toDouble();
    if (!mValue.isDouble() || number != std::floor(number) || number < min || number > max)
        reject(Tr::tr("expected a whole number from %1 to %2").arg(min).arg(max));
    return static_cast<int>(number);
}

int JsonValue::toHexByte() const
{
    bool ok = false;
    const int value = mValue.toString().toInt(&ok, 16);
    if (!ok || value < 0 || value > 0xFF)
        reject(Tr::tr("expected a hexadecimal byte in quotes, such as \"3C\""));
    return value;
}

bool JsonValue::toBool() const
{
    if (!mValue.isBool())
        reject(Tr::tr("expected true or false"));
    return mValue.toBool();
}

QString JsonValue::toString() const
{
    if (!mValue.isString())
        reject(Tr::tr("expected text in quotes"));
    return mValue.toString();
}

std::vector<JsonValue> JsonValue::toList(int minSize, int maxSize) const
{
    const QJsonArray array = mValue.toArray();
    if (!mValue.isArray() || array.size() < minSize || array.size() > maxSize) {
        reject(minSize == maxSize ? Tr::tr("expected a list of %1 items").arg(minSize)
                                  : Tr::tr("expected a list of %1 to %2 items").arg(minSize).arg(maxSize));
    }
    std::vector<JsonValue> items;
    items.reserve(static_cast<size_t>(array.size()));
    for (qsizetype i = 0; i < array.size(); ++i)
        items.emplace_back(array[i], mPath + '[' + QString::number(i) + ']');
    return items;
}

int JsonValue::toIndex(const QStringList &names) const
{
    const QString name = mValue.toString();
    for (int i = 0; i < names.size(); ++i) {
        if (names[i].compare(name, Qt::CaseInsensitive) == 0)
            return i;
    }
    reject(Tr::tr("expected one of these, in quotes: %1").arg(names.join(", ")));
}

void JsonValue::reject(const QString &cause) const
{
    throw Error{mPath, cause};
}

JsonObject::JsonObject(const JsonValue &value) : mObject(value.raw().toObject()), mPath(value.path())
{
    if (!value.raw().isObject())
        value.reject(Tr::tr("expected an object in { }"));
}

std::optional<JsonValue> JsonObject::optional(const QString &key)
{
    mAsked << key;
    const auto found = mObject.constFind(key);
    if (found == mObject.constEnd())
        return std::nullopt;
    ++mFound;
    return JsonValue(*found, memberPath(mPath, key));
}

JsonValue JsonObject::required(const QString &key)
{
    auto value = optional(key);
    if (!value)
        throw Error{mPath, Tr::tr("the key \"%1\" is missing").arg(key)};
    return std::move(*value);
}

void JsonObject::rejectOtherKeys() const
{
    if (mFound == mObject.size())
        return;
    for (const QString &key : mObject.keys()) {
        if (!mAsked.contains(key))
            throw Error{memberPath(mPath, key), Tr::tr("unknown key; known here: %1").arg(mAsked.join(", "))};
    }
}

Result<QJsonValue> parseJson(const QString &text)
{
    const QByteArray bytes = text.toUtf8();
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(bytes, &error);
    if (error.error != QJsonParseError::NoError) {
        return fail(linePlace(bytes.left(std::max(0, error.offset - 1)).count('\n') + 1),
                    Tr::tr("not valid JSON: %1").arg(error.errorString()));
    }
    if (const QByteArrayView key = repeatedKey(bytes); !key.isNull())
        return fail(linePlace(bytes.left(key.data() - bytes.constData()).count('\n') + 1),
                    Tr::tr("the key \"%1\" is given twice").arg(QString::fromUtf8(key)));
    return document.isObject() ? QJsonValue(document.object()) : QJsonValue(document.array());
}

} // namespace dotcell

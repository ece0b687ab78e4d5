#pragma once

#include "core/support/json_syntax.h"
#include "core/support/names.h"

#include <QJsonObject>
#include <QJsonValue>

#include <vector>

namespace dotcell {

/// A JSON value that knows its path. An accessor that meets the wrong type or range throws an
/// Error naming that path, so use these only inside readJson(), which returns it as a value.
class JsonValue
{
public:
    JsonValue(QJsonValue value, QString path) : mValue(std::move(value)), mPath(std::move(path)) {}

    const QJsonValue &raw() const { return mValue; }
    const QString &path() const { return mPath; }

    int toInt(int min, int max) const;
    int toHexByte() const;
    bool toBool() const;
    QString toString() const;
    std::vector<JsonValue> toList(int minSize, int maxSize) const;
    /// The position of this string in `names`, in any letter case.
    int toIndex(const QStringList &names) const;

    template <typename Enum>
    Enum toEnum() const
    {
        return static_cast<Enum>(toIndex(namesOf<Enum>()));
    }

    [[noreturn]] void reject(const QString &cause) const;

private:
    QJsonValue mValue;
    QString mPath;
};

/// A JSON object that remembers which keys were asked for, so that a mistyped one is reported.
class JsonObject
{
public:
    explicit JsonObject(const JsonValue &value);

    QStringList keys(int most) const;
    std::optional<JsonValue> optional(const QString &key);
    JsonValue required(const QString &key);
    void rejectOtherKeys() const;

private:
    QJsonObject mObject;
    QString mPath;
    QStringList mAsked;
    qsizetype mFound = 0;
};

template <typename Read>
auto readJson(const QString &text, Read read) -> Result<std::invoke_result_t<Read, JsonValue>>
{
    const auto root = parseJson(text);
    if (!root)
        return fail(root.error());
    try {
        return read(JsonValue(*root, {}));
    } catch (const Error &error) {
        return fail(error);
    }
}

} // namespace dotcell

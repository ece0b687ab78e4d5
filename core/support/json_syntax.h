#pragma once

#include "core/support/result.h"

#include <QJsonValue>

namespace dotcell {

constexpr int deepestJson = 32;
/// Each of these costs far more memory than its few bytes of text.
constexpr int mostJsonContainers = 4'000'000;
constexpr int mostJsonValues = 16'000'000;

/// An error names the line. A repeated key is one.
Result<QJsonValue> parseJson(const QString &text);

} // namespace dotcell

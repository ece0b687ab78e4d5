#pragma once

#include "core/support/json_reader.h"

namespace dotcell {

/// The same design in format 2. Rejects what format 1 did not have; all that it passes on unread keeps
/// its place, so the reader's errors name the file's own keys.
QJsonObject migrateFormat1(const JsonValue &design);

} // namespace dotcell

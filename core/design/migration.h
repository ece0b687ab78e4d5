#pragma once

#include "core/design/design.h"
#include "core/support/json_reader.h"

namespace dotcell {

/// The same design in format 2. Rejects what format 1 did not have; all that it passes on unread keeps
/// its place, so the reader's errors name the file's own keys.
QJsonObject migrateFormat1(const JsonValue &design);

/// Whether it uses nothing of format 2, whichever format its file has. What the studio adds unasked, notes
/// and the style of digits do not count.
bool behavesAsFormat1(const Design &design);

} // namespace dotcell

#pragma once

#include "core/design/design.h"

namespace dotcell {

/// The version of docs/file-format.md that is written, and the newest that is read.
constexpr int formatVersion = 2;

Result<Design> parseDesign(const QString &text);
QString designText(const Design &design);
/// What saveDesign() writes. Fails if that would not open again.
Result<QByteArray> designBytes(const Design &design);

Result<Design> loadDesign(const QString &path);
/// Atomic: on failure the old file stays.
Result<> saveDesign(const Design &design, const QString &path);

} // namespace dotcell

#pragma once

#include "core/support/result.h"

/// Text from other programs, which may be in any encoding.
namespace dotcell {

/// Whether `name` is an encoding that this build can read, such as windows-1252, cp1251 or Shift_JIS.
bool isEncoding(const QString &name);

/// Decodes as a byte-order mark says, else as `encoding`, else as UTF-8 or unmistakable UTF-16. Line
/// ends become LF. A byte that does not fit is an error that names its line: no code page is guessed.
Result<QString> decodeAs(const QByteArray &bytes, const QString &encoding);

/// Whether it has no byte-order mark, goes beyond ASCII and is valid UTF-8, as a code page hardly ever is.
bool isUnmarkedUtf8(const QByteArray &bytes);

/// Like decodeAs(), but a byte that does not fit becomes U+FFFD. For readers that need only the ASCII.
QString decodeLoosely(const QByteArray &bytes, const QString &encoding);

} // namespace dotcell

#pragma once

#include "core/support/result.h"

#include <QFile>

namespace dotcell {

/// Opens the file that `file` names, or says why it cannot be read.
Result<> openForReading(QFile &file);

/// Fails past 64 MiB, the most that is read whole.
Result<> checkFileSize(qint64 bytes);

/// A whole file, if checkFileSize() allows.
Result<QByteArray> readFile(const QString &path);

/// Decodes UTF-8, or UTF-16 with a byte-order mark, and turns CRLF and CR into LF.
/// Anything else is an error that names the line: a code page is never guessed.
Result<QString> decodeText(const QByteArray &bytes);

/// Reads a whole file through decodeText().
Result<QString> readTextFile(const QString &path);

/// Replaces the file atomically: on failure the old contents stay.
Result<> writeFile(const QString &path, const QByteArray &contents);

} // namespace dotcell

#pragma once

#include "core/import/capture.h"
#include "core/import/image.h"

/// One way in for every format, shared by the studio and the command line (docs/import.md).
namespace dotcell {

/// A file, or the contents of the clipboard.
struct ImportSource
{
    QString path; ///< Empty for the clipboard.
    QByteArray bytes;
    bool isAbridged = false; ///< `bytes` are only the start of a capture, which is read as it is played.

    /// Fails if the file cannot be read or is too large.
    static Result<ImportSource> fromFile(const QString &path);
};

struct ImportOptions
{
    std::optional<ImportKind> kind; ///< Found from the source unless told.
    QString encoding;
    ImageOptions image;
    CaptureOptions capture;
};

/// By the contents, and then by the suffix. Absent for plain text, which may be a mock-up of one screen.
std::optional<ImportKind> kindOf(const ImportSource &source, const QString &encoding = {});

/// `base` with the source's contents added. Its hardware settings must resolve. If it has no screen,
/// the result is a new design. Errors and notes do not name the file.
Result<Imported> importInto(Design base, const ImportSource &source, const ImportOptions &options = {},
                            const Progress &progress = carryOn);

} // namespace dotcell

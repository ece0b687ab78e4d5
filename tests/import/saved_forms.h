#pragma once

#include "core/import/importer.h"
#include "tests/support/helpers.h"

#include <QStringEncoder>

namespace dotcell {

/// A text with LF line ends, by the name of each way in which editors and shells save it.
inline QMap<QString, QByteArray> savedForms(const QString &text)
{
    const QString crlf = QString(text).replace("\n", "\r\n");
    const auto encoded = [&crlf](QStringConverter::Encoding encoding, bool hasMark) -> QByteArray {
        return QStringEncoder(encoding, hasMark ? QStringConverter::Flag::WriteBom
                                                : QStringConverter::Flag::Default)(crlf);
    };
    return {{"clean", text.toUtf8()},
            {"byte-order mark", "\xEF\xBB\xBF" + text.toUtf8()},
            {"UTF-16LE", encoded(QStringConverter::Utf16LE, true)},
            {"UTF-16BE", encoded(QStringConverter::Utf16BE, true)},
            {"CRLF", crlf.toUtf8()},
            {"CR", QString(text).replace('\n', '\r').toUtf8()},
            {"mixed line ends", QString(text).replace(text.indexOf('\n'), 1, "\r\n").toUtf8()},
            {"trailing blanks", QString(text).replace("\n", "  \n").toUtf8()},
            {"blank lines at the end", text.toUtf8() + "\n \n\n"},
            {"no last line end", text.chopped(1).toUtf8()},
            {"decomposed accents", text.normalized(QString::NormalizationForm_D).toUtf8()}};
}

inline Design newDesign(const QString &module = "NHD-0216KZW")
{
    return {.hardware = {.module = module}};
}

inline QString notesOf(const std::vector<Error> &notes)
{
    QStringList lines;
    for (const Error &note : notes)
        lines << note.message();
    return lines.join('\n');
}

} // namespace dotcell

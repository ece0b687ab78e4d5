#pragma once

#include <QByteArray>
#include <QString>

namespace dotcell {

/// Character codes as a string of C or C++, with its quotes. It may be several strings side by side.
QString cString(const QByteArray &codes);
/// The same for Python, where it serves after a `b` too.
QString pythonString(const QByteArray &codes);

/// Any text, as readable as it can be while it stays within one line of a comment in any language.
QString remark(const QString &text);

} // namespace dotcell

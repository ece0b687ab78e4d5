#pragma once

#include <QSet>
#include <QString>

#include <vector>

namespace dotcell {

/// Any text, in its own script, such that it cannot start or end a C comment, continue its line, form a
/// trigraph or hide anything. What could is written as <U+002F>. Put a space or a quote on each side of it.
QString commentText(const QString &text);

/// As in "0x00, 0x40".
QString hexList(const std::vector<int> &bytes);

/// Makes lower-case C identifiers that stay distinct in upper case too.
class Identifiers
{
public:
    /// It never gives one of `reserved`.
    explicit Identifiers(const QStringList &reserved = {}) : mTaken(reserved.begin(), reserved.end()) {}
    /// It may start with a digit, so it needs a prefix. `fallback` serves a name with no Latin letters.
    QString unique(const QString &name, const QString &fallback);

private:
    QSet<QString> mTaken;
    QHash<QString, int> mRepeats;
};

} // namespace dotcell

#pragma once

#include <QSet>
#include <QString>

namespace dotcell {

/// Any text as printable ASCII that cannot end a C comment, continue its line or form a trigraph.
QString commentText(const QString &text);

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

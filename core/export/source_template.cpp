#include "core/export/source_template.h"

#include "core/export/c_text.h"
#include "core/support/files.h"

#include <QRegularExpression>

namespace dotcell {

QString SourceTemplates::filled(const QString &templateName, const Values &values) const
{
    static const QRegularExpression marks(R"(\{\{(\w+)\}\}|@(?:_\w+)?\.(?=[hc]\b)|@|\$(?!\{))");
    const QString text = readTextFile(":/templates/" + templateName + ".in").value();
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &match : marks.globalMatch(text)) {
        const QString mark = match.captured();
        result += text.sliced(done, match.capturedStart() - done);
        // A file's name keeps the prefix as it was given.
        result += match.hasCaptured(1) ? values.value(match.captured(1))
                  : mark == "@"        ? mPrefix.toLower()
                  : mark == "$"        ? mPrefix.toUpper()
                                       : mPrefix + mark.mid(1);
        done = match.capturedEnd();
    }
    return result + text.sliced(done);
}

QString SourceTemplates::banner() const
{
    return QString("%1 Exporting again replaces this file.\n * Module %2, bus %3, supply %4 V. */\n")
        .arg(generatedMark, commentText(mHardware.module.name), nameOf(mHardware.bus),
             nameOf(mHardware.supply));
}

} // namespace dotcell

#include "core/import/lost_characters.h"

#include <QList>

namespace dotcell {

namespace {

/// As in "Sure?", "Save?Y/N" and the French "Quitter ?".
bool endsQuestion(const QString &text, qsizetype at)
{
    const auto near = [&](qsizetype step) {
        return at + step >= 0 && at + step < text.size() ? text[at + step] : QChar(u' ');
    };
    const auto endsWord = [](QChar c) { return !c.isSpace() && c != u'?'; };
    if (near(-1).isSpace())
        return endsWord(near(-2)) && near(1).isSpace();
    return endsWord(near(-1)) && near(1) != u'?' &&
           (!near(1).isLetter() || (near(-1).isLower() && near(1).isUpper()));
}

} // namespace

qsizetype strayMarksIn(const QString &text)
{
    qsizetype count = text.count(QChar::ReplacementCharacter);
    for (qsizetype at = 0; at < text.size(); ++at)
        count += text[at] == u'?' && !endsQuestion(text, at);
    return count;
}

bool isMaskedCopy(const QString &saved, const QString &original)
{
    const QList<uint> now = saved.toUcs4();
    const QList<uint> then = original.toUcs4();
    if (now.size() != then.size())
        return false;
    bool isMasked = false;
    for (qsizetype at = 0; at < now.size(); ++at) {
        // Other characters beyond ASCII may have become look-alikes, as ł becomes l.
        if (then[at] < 0x80 && now[at] != then[at])
            return false;
        isMasked = isMasked || (now[at] == U'?' && then[at] != U'?' && then[at] != U'？');
    }
    return isMasked;
}

} // namespace dotcell

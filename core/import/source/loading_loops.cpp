// Tables that reach CGRAM with no createChar: lcd_cmd(0x40), and then a loop that writes them.
#include "core/import/source/lists.h"

#include "core/import/source/vocabulary.h"

#include <algorithm>

namespace dotcell::source {

namespace {

constexpr qsizetype longestLoop = 80; ///< In tokens, from the command on.

bool isCommandAt(const Tokens &tokens, qsizetype at)
{
    return tokens[at].isWord() && tokens[at + 1].is(u'(') && sendsCommand(tokens[at].text);
}

bool startsLoop(const Token &token)
{
    return token.isWord() &&
           std::ranges::any_of(std::array{u"for", u"foreach", u"while"}, [&](QStringView word) {
               return token.text.compare(word, Qt::CaseInsensitive) == 0;
           });
}

} // namespace

QSet<QString> namesLoopedIntoCgram(const Tokens &tokens)
{
    QSet<QString> names;
    qsizetype end = 0;
    bool isInLoop = false;
    for (qsizetype at = 0; at < tokens.size(); ++at) {
        const Token &token = tokens[at];
        if (isCommandAt(tokens, at)) {
            const bool setsAddress = tokens[at + 2].isNumber() && isCgramAddress(tokens[at + 2].value.number);
            end = setsAddress ? at + longestLoop : 0;
            isInLoop = false;
        }
        if (at >= end)
            continue;
        isInLoop = isInLoop || startsLoop(token);
        const bool isWalked =
            tokens[at + 1].is(u'[') || tokens[at - 1].text == u"in" || tokens[at - 1].is(u':');
        if (isInLoop && token.isWord() && isWalked) {
            names.insert(token.text.toString());
            end = 0;
        }
    }
    return names;
}

} // namespace dotcell::source

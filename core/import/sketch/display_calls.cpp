#include "core/import/sketch/display_calls.h"

#include "core/import/sketch/formats.h"
#include "core/panel/panel_settings.h"
#include "core/panel/repertoire.h"

#include <QRegularExpression>

#include <algorithm>

namespace dotcell::sketch {

namespace {

/// Until resolveSlots(), the cell of a slot that is not loaded yet holds this plus the slot. It is no
/// character.
constexpr char32_t firstUnloadedSlot = firstCode;

/// The object whose method is called at `at`; empty if there is no such call.
QStringView receiverAt(const Tokens &tokens, qsizetype at)
{
    if (!tokens[at].isWord() || !tokens[at + 1].is(u'('))
        return {};
    if (tokens[at - 1].is(u'>') && tokens[at - 2].is(u'-'))
        return tokens[at - 3].text;
    return tokens[at - 1].is(u'.') && tokens[at - 2].isWord() ? tokens[at - 2].text : QStringView();
}

} // namespace

QSet<QStringView> displaysIn(const Tokens &tokens)
{
    static const QRegularExpression ofPixels(
        "^(?:set(?:Text|Font|Rotation)|draw[A-Z]|fill[A-Z]|clearDisplay|sendBuffer)");
    QSet<QStringView> displays;
    QSet<QStringView> graphic;
    for (qsizetype at = 0; at < tokens.size(); ++at) {
        const QStringView word = tokens[at].text;
        if (tokens[at].isWord() && word.startsWith(u"LiquidCrystal") && tokens[at + 1].isWord())
            displays.insert(tokens[at + 1].text);
        const QStringView receiver = receiverAt(tokens, at);
        if (receiver.isEmpty())
            continue;
        if (word == u"setCursor" || word == u"createChar" || receiver.startsWith(u"lcd", Qt::CaseInsensitive))
            displays.insert(receiver);
        if (word.toString().contains(ofPixels))
            graphic.insert(receiver);
    }
    return displays - graphic;
}

DisplayCalls::DisplayCalls(const Tokens &tokens, const Terms &terms, std::span<const NamedGlyph> glyphs,
                           Font font)
    : mTokens(tokens), mTerms(terms), mGlyphs(glyphs), mFont(font), mDisplays(displaysIn(tokens))
{
}

bool DisplayCalls::take(qsizetype at, std::vector<Glass> &glasses, const QString &screenName)
{
    static const QStringList moving{"scrollDisplayLeft", "scrollDisplayRight", "autoscroll", "rightToLeft",
                                    "command"};
    const QStringView receiver = receiverAt(mTokens, at);
    if (receiver.isEmpty() || !mDisplays.contains(receiver))
        return false;
    const QStringView method = mTokens[at].text;
    if (method == u"setCursor" || method == u"home")
        moveCursor(at, glasses);
    else if (method.startsWith(u"print") || method == u"write")
        print(at, glasses, screenName);
    else if (method == u"createChar")
        load(at);
    else if (method == u"clear" || method == u"begin" || method == u"init")
        begin(at, glasses);
    else if (moving.contains(method))
        note(at, Tr::tr("%1() is not followed, so the text stands as it was printed").arg(method));
    return true;
}

void DisplayCalls::begin(qsizetype at, std::vector<Glass> &glasses)
{
    const std::vector<Term> size = mTerms.argumentsOf(at + 1);
    if (size.size() > 1 && size[1].number > 1)
        mLastRow = static_cast<int>(size[1].number.value_or(1) - 1);
    std::ranges::for_each(glasses, &Glass::clear);
}

void DisplayCalls::moveCursor(qsizetype at, std::vector<Glass> &glasses)
{
    const std::vector<Range> parts = partsWithin(mTokens, at + 1);
    std::array<int, 2> place{};
    for (size_t index = 0; index < std::min(parts.size(), place.size()); ++index) {
        const Term term = mTerms.evaluate(parts[index]);
        place[index] = static_cast<int>(std::clamp<qint64>(term.number.value_or(0), -1, UINT8_MAX));
        if (!term.number || term.isOneOfSeveral)
            note(at, Tr::tr("the position \"%1\" is known only when the sketch runs; it is taken to be %2")
                         .arg(spelling(parts[index]), QString::number(place[index])));
    }
    for (Glass &glass : glasses)
        glass.moveTo(place[0], std::min(place[1], mLastRow));
}

void DisplayCalls::print(qsizetype at, std::vector<Glass> &glasses, const QString &screenName)
{
    const QStringView method = mTokens[at].text;
    const std::vector<Term> arguments = mTerms.argumentsOf(at + 1);
    if (arguments.empty())
        return;
    const Range all{at + 2, mTokens[at + 1].partner};
    const QStringView format = arguments.size() > 1 ? mTokens[all.end - 1].text : u"DEC";
    const bool isRaw = method == u"write" || method == u"printByte" || format == u"BYTE";
    const Term term = method == u"printf" ? formatted(arguments)
                      : isRaw             ? arguments.front()
                                          : inFormat(arguments.front(), format);
    const std::u32string text = isRaw ? term.written() : term.printed();

    std::vector<std::optional<MarkupCell>> cells;
    for (const char32_t character : text) {
        const auto code = static_cast<int>(character - firstCode);
        if (character == unknownCell)
            cells.emplace_back();
        else
            cells.emplace_back(character >= firstCode ? cellOf(code)
                                                      : MarkupCell{std::max(character, U' '), {}});
        if (code >= 0 && code < 2 * slotCount && !mFirstUses.contains(code % slotCount))
            mFirstUses.insert(code % slotCount, at);
    }
    if (text.find(unknownCell) != std::u32string::npos)
        note(at,
             Tr::tr("\"%1\" is known only when the sketch runs; its place is left blank, at a guessed width")
                 .arg(spelling(all)));
    else if (term.isOneOfSeveral)
        note(at, Tr::tr("\"%1\" is known only when the sketch runs; its first choice is shown")
                     .arg(spelling(all)));
    if (method == u"println")
        note(at, Tr::tr("println() also sends a line end, which a panel shows as two stray characters; they "
                        "are left out"));
    for (Glass &glass : glasses) {
        if (!glass.write(cells, screenName))
            note(at, Tr::tr("%1 goes beyond the module's cells, and is cut off").arg(spelling(all)));
    }
}

void DisplayCalls::load(qsizetype at)
{
    const std::vector<Range> parts = partsWithin(mTokens, at + 1);
    if (parts.size() < 2)
        return;
    // The array is the last name outside brackets, which leaves out a cast.
    qsizetype array = parts[1].start;
    for (qsizetype word = array; word < parts[1].end; word = std::max(word, mTokens[word].partner) + 1)
        array = mTokens[word].isWord() ? word : array;
    std::vector<const NamedGlyph *> candidates;
    for (const NamedGlyph &glyph : mGlyphs) {
        if (mTokens[array].isWord() ? glyph.identifier == mTokens[array].text
                                    : glyph.line == mTokens[array].line())
            candidates.push_back(&glyph);
    }
    // Of two arrays with one name, the nearer before the call is in scope.
    const auto isBefore = [&](const NamedGlyph *glyph) { return glyph->line <= mTokens[at].line(); };
    std::optional<qint64> index = std::max<qint64>(std::ranges::count_if(candidates, isBefore) - 1, 0);
    if (mTokens[array + 1].is(u'['))
        index = mTerms.evaluate({array + 2, mTokens[array + 1].partner}).number;
    const std::optional<qint64> slot = mTerms.evaluate(parts[0]).number;
    const bool isKnown = index && *index >= 0 && *index < std::ssize(candidates);
    if (slot)
        mSlots[static_cast<uint8_t>(*slot) % slotCount] = isKnown ? candidates[*index]->name : QString();
    if (!slot || !isKnown)
        note(at, Tr::tr("what createChar(%1) loads is known only when the sketch runs")
                     .arg(spelling({at + 2, parts.back().end})));
}

MarkupCell DisplayCalls::cellOf(int code) const
{
    if (code < 2 * slotCount) {
        const int slot = code % slotCount;
        return mSlots.contains(slot) ? MarkupCell{U' ', mSlots[slot]}
                                     : MarkupCell{firstUnloadedSlot + slot, {}};
    }
    const FontEntry &entry = FontTable::of(mFont).entry(code);
    std::vector<char32_t> readings = entry.characters;
    std::stable_partition(readings.begin(), readings.end(), [](char32_t character) {
        return character < 0x100;
    }); // So a ring is a degree sign.
    // Codes come in the order of the cells, so as Hebrew letters they would be turned round.
    std::erase_if(readings, [](char32_t character) { return QChar::direction(character) == QChar::DirR; });
    for (const char32_t character : readings) {
        const Rendition *rendition = Repertoire::of(mFont).find(character);
        if (rendition && rendition->dots == entry.dots && normaliseText(characterText(character)).size() == 1)
            return {character, {}};
    }
    return entry.dots.isBlank() ? MarkupCell() : MarkupCell{U' ', romReference(mFont, code)};
}

void DisplayCalls::resolveSlots(Sight &sight)
{
    for (MarkupCell &cell : sight.cells) {
        if (cell.character < firstUnloadedSlot)
            continue;
        const auto slot = static_cast<int>(cell.character - firstUnloadedSlot);
        cell = {U' ', mSlots.value(slot)};
        if (cell.reference.isEmpty())
            note(mFirstUses.value(slot),
                 Tr::tr("no glyph is known for slot %1, so its cell is left blank").arg(slot));
    }
}

QString DisplayCalls::spelling(Range range) const
{
    constexpr int longest = 40;
    QString text;
    for (qsizetype at = range.start; at < range.end && text.size() <= longest; ++at) {
        const Token &token = mTokens[at];
        if (token.quote.isNull())
            text += token.text.toString() + (token.is(u',') ? " " : "");
        else if (token.text.data() != mTokens[at - 1].text.data())
            text += token.quote + token.text.toString() + token.quote;
    }
    return text.size() > longest ? text.left(longest) + "…" : text;
}

std::vector<Error> DisplayCalls::notes() const
{
    std::vector<Error> notes;
    notes.reserve(mNotes.size());
    for (const auto &[line, text] : mNotes)
        notes.push_back({linePlace(line), text});
    return notes;
}

} // namespace dotcell::sketch

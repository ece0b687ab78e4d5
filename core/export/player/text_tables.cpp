#include "core/export/player/text_tables.h"

#include "core/panel/repertoire.h"

#include <set>

namespace dotcell {

namespace {

constexpr int unknown = QChar::ReplacementCharacter;

/// Characters in a row that map to values in a row, or all to 0.
struct Range
{
    char32_t first;
    int value;
    int follower = 0;
    int count = 1;
};

void extend(std::vector<Range> &ranges, const Range &next)
{
    Range *last = ranges.empty() ? nullptr : &ranges.back();
    if (last && last->count < 255 && next.first == last->first + last->count &&
        next.follower == last->follower && next.value == (last->value == 0 ? 0 : last->value + last->count))
        ++last->count;
    else
        ranges.push_back(next);
}

/// Every character that normalising changes when it stands alone.
const std::map<char32_t, std::u32string> &foldedCharacters()
{
    static const auto all = [] {
        std::map<char32_t, std::u32string> found;
        for (char32_t character = 0x80; character <= QChar::LastValidCodePoint; ++character) {
            const bool mayChange = character <= 0xFFFF
                                       ? !QChar::isSurrogate(character)
                                       : QChar::category(character) == QChar::Other_Format ||
                                             QChar::decompositionTag(character) == QChar::Canonical;
            if (const std::u32string cells =
                    mayChange ? normaliseText(characterText(character)) : std::u32string{character};
                cells != std::u32string{character})
                found[character] = cells;
        }
        return found;
    }();
    return all;
}

} // namespace

int TextTables::learn(char32_t character)
{
    if (!mShown.contains(character))
        mShown[character] = character <= 0xFFFF     ? static_cast<int>(character)
                            : mNextStandIn < 0xE000 ? mNextStandIn++
                                                    : unknown;
    return mShown[character];
}

int TextTables::stored(char32_t character) const
{
    return mShown.contains(character) ? mShown.at(character)
           : character <= 0xFFFF      ? static_cast<int>(character)
                                      : unknown;
}

qsizetype TextTables::addRom(Font font)
{
    QList<char32_t> characters = Repertoire::of(font).characters();
    std::sort(characters.begin(), characters.end());
    std::vector<Range> ranges;
    for (const char32_t character : characters) {
        if (const auto code = Repertoire::of(font).find(character)->code)
            extend(ranges, {static_cast<char32_t>(learn(character)), *code});
    }
    Record record = mTables.record();
    for (const Range &range : ranges)
        record.byte(range.count).word(static_cast<int>(range.first)).code(range.value);
    return mTables.add("the characters of " + nameOf(font), record.byte(0));
}

qsizetype TextTables::addMap(const Variable &variable, Font font)
{
    if (!mRoms.contains(font))
        mRoms[font] = addRom(font);
    const std::u32string declared = normaliseText(variable.characters);
    Symbols cells;
    Record characters = mTables.record();
    for (const char32_t character : std::set(declared.begin(), declared.end())) {
        if (character != 0) {
            cells.push_back(Symbol::of(character));
            characters.word(learn(character));
        }
    }
    const qsizetype list = mTables.addCells(cells, font);
    return mTables.add("a text variable's characters",
                       mTables.record().offset(list).append(characters).word(0).offset(mRoms[font]));
}

// A fold is left out where it would make one unknown cell of another.
qsizetype TextTables::addFolds()
{
    std::map<char32_t, std::u32string> folds = foldedCharacters();
    std::erase_if(folds, [this](const auto &fold) {
        const std::u32string &cells = fold.second;
        return cells.size() > 2 || (cells.size() == 1 && !mShown.contains(cells[0]) && !isAccent(cells[0]));
    });
    for (const auto &[character, value] : mShown) {
        if (character > 0xFFFF)
            folds.insert({character, {character}});
    }
    std::vector<Range> ranges;
    for (const auto &[character, cells] : folds)
        extend(ranges,
               {character, cells.empty() ? 0 : stored(cells[0]), cells.size() < 2 ? 0 : stored(cells[1])});
    Record record = mTables.record();
    for (const Range &range : ranges)
        record.byte(range.count)
            .byte(static_cast<int>(range.first >> 16))
            .word(static_cast<int>(range.first & 0xFFFF))
            .word(range.value)
            .word(range.follower);
    return mTables.add("characters that stand for others, or for nothing", record.byte(0));
}

qsizetype TextTables::addAccents()
{
    std::map<char32_t, std::u32string> compositions;
    for (const auto &[shown, value] : mShown) {
        // A letter with two accents is reached over the one with the first.
        for (char32_t character = shown;
             character <= 0xFFFF && QChar::decompositionTag(character) == QChar::Canonical;) {
            const std::u32string parts = QChar::decomposition(character).toStdU32String();
            if (parts.size() != 2 || !isAccent(parts[1]) ||
                normaliseText(QString::fromStdU32String(parts)) != std::u32string{character})
                break;
            compositions[character] = parts;
            character = parts[0];
        }
    }
    Record record = mTables.record();
    for (const auto &[character, parts] : compositions)
        record.word(static_cast<int>(parts[0]))
            .code(static_cast<int>(parts[1] & 0xFF))
            .word(static_cast<int>(character));
    return mTables.add("letters and their accents", record.word(0));
}

} // namespace dotcell

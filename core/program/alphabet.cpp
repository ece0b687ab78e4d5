#include "core/program/alphabet.h"

#include "core/panel/repertoire.h"
#include "core/runtime/dc_program.h"

namespace dotcell {

namespace {

constexpr char32_t firstPrintable = 0x20;
constexpr char32_t lastPrintable = 0x7E;

bool isPrintableAscii(char32_t character)
{
    return character >= firstPrintable && character <= lastPrintable;
}

/// The player narrows these by itself.
bool isWideAscii(char32_t character)
{
    return character >= U'！' && character <= U'～';
}

std::optional<uint8_t> romCode(char32_t character, Font font)
{
    const Rendition *rendition = Repertoire::of(font).find(character);
    return rendition ? rendition->code : std::nullopt;
}

/// Every character that normalising changes when it stands alone.
const std::map<char32_t, std::u32string> &foldedCharacters()
{
    static const auto all = [] {
        std::map<char32_t, std::u32string> found;
        for (char32_t character = 0x80; character <= QChar::LastValidCodePoint; ++character) {
            const bool isNarrowed =
                (character >= 0x3000 && character < 0x3100) || (character >> 9 == 0xFE00 >> 9);
            if (!isNarrowed && QChar::category(character) != QChar::Other_Format &&
                QChar::decompositionTag(character) != QChar::Canonical)
                continue;
            const std::u32string cells = normaliseLiveText(characterText(character));
            if (cells != std::u32string{character} && !isWideAscii(character))
                found[character] = cells;
        }
        return found;
    }();
    return all;
}

/// The character, and the others that are folded to it.
std::u32string withAliases(char32_t character)
{
    static const auto aliases = [] {
        QHash<char32_t, std::u32string> all;
        for (const auto &[alias, cells] : foldedCharacters()) {
            if (cells.size() == 1 && alias <= 0xFFFF)
                all[cells.front()] += alias;
        }
        return all;
    }();
    return character + aliases.value(character);
}

/// Characters in a row, as a dc_span holds them.
struct Span
{
    char32_t first = 0;
    std::vector<std::vector<int>> letters;
    size_t cells = 0;

    /// A short gap is filled with question marks, so that the letters of one script seldom need a new search.
    bool takes(char32_t character, const std::vector<int> &spelling) const
    {
        const size_t gap = character - first - letters.size();
        if (character - first >= 0xFF || character >> 16 != first >> 16 || spelling.empty() != (cells == 0))
            return false;
        return cells == 0 ? gap == 0 : gap <= 24 / std::max(cells, spelling.size());
    }
};

Link writeLetters(Program &program, const Span &span)
{
    constexpr size_t charactersInLine = 16;
    Record record("letters from U" + hex(span.first, 4), Tr::tr("the tables that map Unicode"));
    for (size_t index = 0; index < span.letters.size() && span.cells > 0; ++index) {
        std::vector<int> letters = span.letters[index];
        letters.resize(span.cells);
        for (const int letter : letters)
            record.letter(letter);
        if ((index + 1) % (charactersInLine / span.cells) == 0)
            record.endLine();
    }
    return program.add(record);
}

} // namespace

Alphabet::Alphabet(const Compiler &compiler)
{
    const Design &design = compiler.design();
    std::set<Font> fonts;
    for (int screen = 0; screen < std::ssize(design.screens); ++screen) {
        for (int language = 0; language < design.languages.size(); ++language)
            fonts.insert(compiler.fontFor(screen, language));
    }
    for (const Variable &variable : design.variables) {
        for (const char32_t character : variable.isNumeric() ? U"" : normaliseText(variable.characters))
            mDeclared.insert(character);
    }
    mDeclared.erase(0);

    // A character's code in each font table; 0 where it has none.
    const auto codesOf = [&fonts](char32_t character) {
        std::vector<int> codes;
        codes.reserve(fonts.size());
        for (const Font font : fonts)
            codes.push_back(romCode(character, font).value_or(0));
        return codes;
    };
    std::map<std::vector<int>, int> alike{{std::vector<int>(fonts.size()), '?'}};
    std::set<char32_t> own = mDeclared;
    for (char32_t character = firstPrintable; character <= lastPrintable; ++character)
        own.insert(character);
    for (const char32_t character : own) {
        const int letter = addLetter(character);
        const std::vector<int> codes = codesOf(character);
        if (!mDeclared.contains(character) || std::count(codes.begin(), codes.end(), 0) == 0)
            alike.emplace(codes, letter);
    }

    std::set<char32_t> others;
    for (const Font font : fonts) {
        const QList<char32_t> characters = Repertoire::of(font).characters();
        others.insert(characters.begin(), characters.end());
    }
    for (const char32_t character : others) {
        if (own.contains(character))
            continue;
        const auto [entry, isNew] = alike.emplace(codesOf(character), 0);
        if (isNew)
            entry->second = addLetter(character);
        else if (entry->second != '?')
            mLetters.insert(character, entry->second);
    }
}

int Alphabet::addLetter(char32_t character)
{
    if (mNextLetter == firstPrintable)
        mNextLetter = lastPrintable + 1;
    const int letter = isPrintableAscii(character) ? static_cast<int>(character) : mNextLetter++;
    mLetters.insert(character, letter);
    mCharacters[letter] = character;
    return letter;
}

std::vector<int> Alphabet::lettersOf(const QString &text, int most) const
{
    std::vector<int> letters;
    for (const char32_t character : normaliseLiveText(text).substr(0, most))
        letters.push_back(letterOf(character));
    return letters;
}

int Alphabet::longestCharacter() const
{
    qsizetype longest = 1;
    for (const auto &[letter, character] : mCharacters)
        longest = std::max(longest, characterText(character).toUtf8().size());
    return static_cast<int>(longest);
}

std::map<char32_t, std::vector<int>> Alphabet::spellings() const
{
    std::map<char32_t, std::vector<int>> all;
    for (const auto &[character, letter] : mLetters.asKeyValueRange()) {
        if (!isPrintableAscii(character))
            all[character] = {letter};
    }
    for (const auto &[character, cells] : foldedCharacters()) {
        const std::vector<int> letters = lettersOf(characterText(character), 2);
        if (letters == std::vector<int>{'?'})
            all.erase(character);
        else
            all[character] = letters;
    }
    return all;
}

Link Alphabet::writeSpans(Program &program, int &count) const
{
    constexpr char32_t pastAll = 0xFFFFFF;
    std::vector<Span> spans(1);
    for (const auto &[character, letters] : spellings()) {
        if (!spans.back().takes(character, letters))
            spans.push_back({character});
        Span &span = spans.back();
        span.letters.resize(character - span.first, {'?'});
        span.letters.push_back(letters);
        span.cells = std::max(span.cells, letters.size());
    }
    spans.push_back({pastAll});
    Record record("alphabet spans", Tr::tr("the tables that map Unicode"));
    for (const Span &span : spans) {
        record.longWord(span.first).byte(std::ssize(span.letters)).byte(static_cast<int>(span.cells));
        record.link(writeLetters(program, span)).end<dc_span>("From U+" + hex(span.first, 4));
    }
    count = static_cast<int>(spans.size());
    return program.add(record);
}

Link Alphabet::writeAccents(Program &program, int &count) const
{
    std::map<char32_t, char32_t> joined; // By the key of dc_accent.
    for (auto shown = mLetters.keyBegin(); shown != mLetters.keyEnd(); ++shown) {
        // A letter with two accents is reached over the one with the first.
        for (char32_t character = *shown;
             character <= 0xFFFF && QChar::decompositionTag(character) == QChar::Canonical;) {
            const std::u32string parts = QChar::decomposition(character).toStdU32String();
            if (parts.size() != 2 || !isAccent(parts[1]) ||
                normaliseText(QString::fromStdU32String(parts)) != std::u32string{character})
                break;
            for (const char32_t base : withAliases(parts[0])) {
                for (const char32_t accent : withAliases(parts[1]))
                    joined[base << 8 | (accent & 0xFF)] = character;
            }
            character = parts[0];
        }
    }
    Record record("alphabet accents", Tr::tr("the tables that map Unicode"));
    for (const auto &[pair, character] : joined)
        record.longWord(pair).word(character).end<dc_accent>(characterText(character));
    count = static_cast<int>(joined.size());
    return program.add(record);
}

Link Alphabet::write(Program &program) const
{
    int spanCount = 0;
    int accentCount = 0;
    const Link spans = writeSpans(program, spanCount);
    const Link accents = writeAccents(program, accentCount);
    Record record("alphabet", Tr::tr("the tables that map Unicode"));
    return program.add(record.link(spans).word(spanCount).link(accents).word(accentCount).end<dc_alphabet>());
}

bool Alphabet::isLeftToVariables(char32_t character, Font font) const
{
    return mDeclared.contains(character) && !romCode(character, font);
}

Link Alphabet::writeCodes(Program &program, Font font) const
{
    constexpr int lettersInLine = 16;
    Record record("letters in " + nameOf(font), Tr::tr("the tables that map Unicode"));
    QString characters;
    for (int letter = 0; letter <= mCharacters.rbegin()->first; ++letter) {
        const char32_t character = mCharacters.contains(letter) ? mCharacters.at(letter) : fallbackMark;
        record.code(isLeftToVariables(character, font) ? 0 : romCode(character, font).value_or('?'));
        characters += mCharacters.contains(letter) ? characterText(character) : QString();
        if ((letter + 1) % lettersInLine == 0) {
            record.endLine(characters);
            characters.clear();
        }
    }
    return program.add(record.endLine(characters), "letters");
}

} // namespace dotcell

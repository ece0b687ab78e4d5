#include "core/import/source/vocabulary.h"

#include <QRegularExpression>
#include <QSet>

namespace dotcell::source {

namespace {

class WordSet
{
public:
    explicit WordSet(const QString &words)
    {
        for (const QString &word : words.split(' '))
            mWords.insert(word);
    }

    bool has(QStringView word) const { return mWords.contains(word.toString().toLower()); }

private:
    QSet<QString> mWords;
};

bool matches(const QRegularExpression &pattern, QStringView word)
{
    constexpr int longestWord = 80;
    return pattern.match(word.left(longestWord).toString().toLower()).hasMatch();
}

} // namespace

bool isTypeWord(QStringView word)
{
    static const WordSet words(
        "const constexpr constant static extern volatile final readonly public private pub export let var "
        "val "
        "local my our dim as of new mut ref define unsigned signed char byte int short long word number auto "
        "progmem pgm_p eemem flash __flash rom code __code __attribute__ std array vector list tuple vec "
        "bytes "
        "bytearray uint8array buffer from bytearrayof ubytearrayof intarrayof arrayof listof string "
        "static_cast "
        "chr uchar ubyte self this return");
    static const QRegularExpression sized(R"(^(?:[us]|[us]?int|i)_?(?:8|16|32|64)(?:_t|u)?$)");
    return words.has(word) || matches(sized, word);
}

bool isWideType(QStringView word)
{
    static const WordSet words("int short long float double uint16_t int16_t uint32_t int32_t u16 u32 i32");
    return words.has(word);
}

bool isDataDirective(QStringView word)
{
    static const WordSet words(
        "db dw dt de dc dcb defb fcb byte word retlw data eeprom row1 row2 row3 row4 row5 row6 row7 row8");
    return words.has(word);
}

bool definesGlyph(QStringView word)
{
    static const QRegularExpression pattern("(?:creat|cust|def|user|build|make|load|store|add|new|special|"
                                            "register|program|gen)\\w*(?:char|glyph|symbol)|"
                                            "char\\w*(?:def|creat)|cg_?ram|set_?glyph|set_?ud[cg]");
    static const QRegularExpression user("print|draw|show|get_?[cg]");
    return matches(pattern, word) && !matches(user, word);
}

bool isBlandName(QStringView name)
{
    static const WordSet words("data hd44780_data rows bitmap pattern pixels dots values");
    return words.has(name);
}

int nameWeight(const QString &name)
{
    static const QRegularExpression boundary("[^A-Za-z]+|(?<=[a-z])(?=[A-Z])");
    static const QRegularExpression pictures("glyph|icon|cg_?ram|custom|sprite|bitmap|symbol|char(?:s|acter|"
                                             "map|\\d|_|$)|smil|heart|arrow|degree|batt");
    static const WordSet others(
        "pins gpio gpios ports leds days month months melody notes duration durations beats tempo tones song "
        "init cmd cmds command commands address addresses addr seq sequence steps stepper motor index "
        "indices "
        "order offsets delays gamma sine mac keypad channels hours minutes counts sizes widths "
        "lengths weights primes buf");
    const QStringList words = name.left(80).split(boundary);
    const bool isOther =
        std::any_of(words.begin(), words.end(), [](const QString &word) { return others.has(word); });
    return (matches(pictures, name) ? 2 : 0) - (isOther ? 5 : 0);
}

} // namespace dotcell::source

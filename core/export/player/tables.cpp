#include "core/export/player/tables.h"

#include "core/export/c_text.h"
#include "core/panel/repertoire.h"

namespace dotcell {

namespace {

constexpr int longestLine = 100;

QString textOf(const Symbols &cells)
{
    QString text;
    for (const Symbol &symbol : cells)
        text += symbol.name                              ? '{' + *symbol.name + '}'
                : symbol.kind == Symbol::Kind::Character ? characterText(symbol.value)
                                                         : QString("#");
    return text.size() > 60 ? text.left(60) + "..." : text;
}

} // namespace

QString numberLiteral(qint64 number)
{
    if (number == std::numeric_limits<int32_t>::min())
        return "(-2147483647L - 1)";
    return QString::number(number) + (std::abs(number) > 0x7FFF ? "L" : "");
}

Record &Record::add(const QString &text, int size)
{
    if (mLine.size() + text.size() > longestLine)
        endLine();
    mLine += (mLine.isEmpty() ? "" : " ") + text + ',';
    mKey += text + ',';
    mSize += size;
    return *this;
}

Record &Record::code(int value)
{
    return name("0x" + hex(value));
}

Record &Record::word(int value)
{
    return add("DC_WORD(" + numberLiteral(value) + ')', 2);
}

Record &Record::longWord(qint64 value)
{
    return add("DC_LONG(" + numberLiteral(value) + ')', 4);
}

Record &Record::offset(qsizetype value)
{
    return add("DC_AT(" + numberLiteral(value) + ')', mTables->mSizes.offset);
}

Record &Record::index(qsizetype value)
{
    if (value > 0xFF)
        mTables->mNeeded.index = std::max(mTables->mNeeded.index, value > 0xFFFF ? 4 : 2);
    return mTables->mSizes.index == 1 ? byte(static_cast<int>(value)) : word(static_cast<int>(value));
}

Record &Record::constant(int value)
{
    if (value != static_cast<int16_t>(value))
        mTables->mNeeded.constant = 4;
    return mTables->mSizes.constant == 2 ? word(value) : longWord(value);
}

Record &Record::phase(int millis, qsizetype moves)
{
    word(millis);
    return mTables->uses("SMOOTH") ? offset(moves) : *this;
}

Record &Record::append(const Record &other)
{
    endLine();
    mLines += other.mLines;
    mLine = other.mLine;
    mKey += other.mKey;
    mSize += other.mSize;
    return *this;
}

Record &Record::endLine(const QString &comment)
{
    if (!mLine.isEmpty())
        mLines << std::exchange(mLine, {}) +
                      (comment.isEmpty() ? QString() : " /* " + commentText(comment) + " */");
    return *this;
}

qsizetype Tables::add(const QString &comment, Record record)
{
    if (const auto known = mOffsets.constFind(record.mKey); known != mOffsets.cend())
        return *known;
    mOffsets.insert(record.mKey, mSize);
    mSource += "    /* " + QString::number(mSize) + ": " + commentText(comment) + " */\n    " +
               record.endLine().mLines.join("\n    ") + '\n';
    if (mSize + record.size() > 0xFFFF)
        mNeeded.offset = 4;
    return std::exchange(mSize, mSize + record.size());
}

void Tables::addCell(Record &list, const Symbol &symbol, Font font)
{
    if (symbol.isAnimated()) {
        Symbols frames;
        for (size_t frame = 0; frame < symbol.artwork->frames.size(); ++frame)
            frames.emplace_back(symbol.inFrame(frame)).artwork = nullptr;
        const qsizetype cells = addCells(frames, font);
        list.name("DC_ANIMATION")
            .offset(add("an animation", record()
                                            .word(static_cast<int>(frames.size()))
                                            .phase(symbol.artwork->frameMs)
                                            .byte(1)
                                            .offset(cells)));
        use("ANIMATION");
        return;
    }
    const Encoded encoded = encode(symbol, font);
    if (!encoded.code) {
        qsizetype &index = mGlyphIndices[encoded.dots];
        if (index == 0)
            index = (mGlyphs << encoded.dots).size();
        list.name("DC_GLYPH").index(index);
        use("GLYPHS");
    } else if (const QChar letter(*encoded.code); *encoded.code == symbol.value && symbol.value < 0x7F &&
                                                  (letter.isLetterOrNumber() || letter == ' ')) {
        list.name(QString("'%1'").arg(letter));
    } else {
        list.code(*encoded.code);
    }
}

qsizetype Tables::addCells(const Symbols &cells, Font font)
{
    Record list = record();
    for (const Symbol &symbol : cells)
        addCell(list, symbol, font);
    return add('"' + textOf(cells) + '"', list.name("DC_END"));
}

QString Tables::source() const
{
    QString source = "static const uint8_t dc_tables[] DC_FLASH = {\n" + mSource + "};\n";
    if (mGlyphs.isEmpty())
        return source;
    source += "\nstatic const uint8_t dc_glyphs[][8] DC_FLASH = {\n";
    for (int index = 0; index < mGlyphs.size(); ++index) {
        source += QString("    { /* %1 */\n").arg(index + 1);
        for (int y = 0; y < Glyph::height; ++y)
            source +=
                "        0x" + hex(mGlyphs[index].rows[y]) + ", /* " + mGlyphs[index].rowArt(y) + " */\n";
        source += "    },\n";
    }
    return source + "};\n";
}

} // namespace dotcell

#pragma once

#include "core/compiler/layout.h"

#include <QHash>
#include <QSet>

namespace dotcell {

/// The bytes that each kind of number takes in the tables (core/runtime/dc_tables.h).
struct NumberSizes
{
    int offset = 2;
    int index = 1;
    int constant = 2;

    bool operator==(const NumberSizes &) const = default;
};

/// A whole number as C writes it, even where an int has 16 bits.
QString numberLiteral(qint64 number);

class Tables;

/// Some bytes of the tables, as the C that spells them.
class Record
{
public:
    explicit Record(Tables &tables) : mTables(&tables) {}

    Record &byte(int value) { return add(QString::number(value), 1); }
    /// One byte, by a name or an expression.
    Record &name(const QString &text) { return add(text, 1); }
    Record &code(int value);
    Record &word(int value);
    Record &longWord(qint64 value);
    Record &offset(qsizetype value);
    Record &index(qsizetype value);
    Record &constant(int value);
    /// What dc_read_phase() reads.
    Record &phase(int millis, qsizetype moves = 0);
    Record &append(const Record &other);
    /// Ends the line. The comment may be any text.
    Record &endLine(const QString &comment = {});

    qsizetype size() const { return mSize; }

private:
    friend class Tables;

    Record &add(const QString &text, int size);

    Tables *mTables;
    QStringList mLines;
    QString mLine;
    QString mKey; ///< Without comments.
    qsizetype mSize = 0;
};

/// A design's tables under construction. Equal records and glyphs are stored once.
class Tables
{
public:
    explicit Tables(NumberSizes sizes) : mSizes(sizes), mNeeded(sizes) {}

    Record record() { return Record(*this); }
    /// These return the offset.
    qsizetype add(const QString &comment, Record record);
    qsizetype addCells(const Symbols &cells, Font font);

    /// Notes that the player needs its DC_HAS_ part of this name.
    void use(const QString &feature) { mFeatures.insert(feature); }
    bool uses(const QString &feature) const { return mFeatures.contains(feature); }

    /// If these are not the sizes given, the tables are wrong and must be made again with them.
    NumberSizes neededSizes() const { return mNeeded; }
    qsizetype size() const { return mSize + mGlyphs.size() * Glyph::height; }
    /// The definitions of dc_tables and dc_glyphs.
    QString source() const;

private:
    friend class Record;

    void addCell(Record &list, const Symbol &symbol, Font font);

    NumberSizes mSizes;
    NumberSizes mNeeded;
    QString mSource;
    qsizetype mSize = 0;
    QHash<QString, qsizetype> mOffsets;
    QList<Glyph> mGlyphs;
    QHash<Glyph, qsizetype> mGlyphIndices;
    QSet<QString> mFeatures;
};

} // namespace dotcell

#pragma once

#include "core/design/properties.h"

#include <QSet>

namespace dotcell {

enum class ImportKind { Glyphs, Image, Mockup, Translations, Capture };
DOTCELL_SPELLINGS(ImportKind, "glyphs", "image", "mockup", "translations", "capture")

/// Hands out names that differ, in constant time each.
class NamePool
{
public:
    /// `wanted`, with a number added if it is taken.
    QString claim(const QString &wanted);

private:
    QSet<QString> mTaken;
    QHash<QString, int> mLastNumbers;
};

/// The nearest name that a glyph may have.
QString glyphNameFrom(const QString &words);

struct TextChange
{
    int line = 0; ///< Of the file.
    Site site;
    QString language;
    std::optional<QString> before;
    QString after;
    int screen = 0; ///< The first that shows the text.
};

/// A design with what an import has added to it, and an account of that for a preview.
class Imported
{
public:
    /// `base` may have no screen yet.
    Imported(ImportKind importKind, Design base);

    /// These two return the name that it got. Nothing is replaced: a name that is taken gets a number,
    /// unless it is taken by the same glyph. The first screen takes the place of a design's only, empty one.
    QString addGlyph(const QString &wanted, const Artwork &artwork);
    Result<QString> addScreen(Screen screen);

    /// As in "3 glyphs" or "2 screens and 1 glyph".
    QString summary() const;
    /// One line, with its place and both texts.
    QString describe(const TextChange &change) const;

    ImportKind kind;
    Design design;
    QStringList glyphs;   ///< In the order of the file.
    int glyphsAtHand = 0; ///< Those that the design had already.
    std::vector<int> screens;
    std::vector<TextChange> changes;
    std::vector<Error> notes; ///< What was skipped, renamed or assumed.
    QString warning;          ///< Why the panel cannot show what was imported; empty if it can.

private:
    NamePool mGlyphNames;
    NamePool mScreenNames;
};

} // namespace dotcell

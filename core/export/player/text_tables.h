#pragma once

#include "core/export/player/tables.h"

namespace dotcell {

/// What the firmware needs to show text that comes at run time (core/runtime/dc_text.h).
class TextTables
{
public:
    explicit TextTables(Tables &tables) : mTables(tables) {}

    /// These return the offset. The other two must come after every map.
    qsizetype addMap(const Variable &variable, Font font);
    qsizetype addFolds();
    qsizetype addAccents();

    /// The 16 bits that a character is stored as.
    int stored(char32_t character) const;

private:
    int learn(char32_t character);
    qsizetype addRom(Font font);

    Tables &mTables;
    std::map<char32_t, int> mShown; ///< The characters that some map has, and what each is stored as.
    int mNextStandIn = 0xD800; ///< Surrogates are no characters, so they stand in for those beyond 16 bits.
    std::map<Font, qsizetype> mRoms;
};

} // namespace dotcell

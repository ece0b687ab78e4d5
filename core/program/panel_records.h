#pragma once

#include "core/panel/stream.h"
#include "core/program/value_records.h"

namespace dotcell {

/// Writes what the player must know of the module, and the streams that take a panel to a screen's settings
/// from those of any other.
class PanelRecords
{
public:
    /// `idle` is the design's, or what an export has put in its place.
    PanelRecords(const Compiler &compiler, const Idle &idle, const ValueRecords &values, Program &program);

    /// The player's cells count row by row. Where a marquee scrolls smoothly, a row has a hidden one more.
    int cellAt(int row, int column) const { return row * mStride + column; }
    int cellCount() const { return cellAt(mHardware.module.rows(), 0); }

    Link module();
    Link look(int screen, int language);

private:
    PanelSettings settingsOf(int screen, int language) const;
    void survey(const Idle &idle);
    Link startUp();
    Link mode(const PanelSettings &settings);
    Link effects(const Effects &effects);
    Link contrast(const Effects &effects);
    Link scroll(const Effects &effects);
    Link resynchronisation(const PanelSettings &settings);
    Link addStream(const QString &name, const Stream &stream, const Stream &withOtherArguments = {});

    const Compiler &mCompiler;
    const Hardware &mHardware;
    Program &mProgram;
    int mContrastId;
    int mBacklightId;
    int mStride;
    bool mTurns = false;
    std::vector<PanelSettings> mEffects{1}; ///< Each that the panel can have, start-up's first.
};

/// For a design on which nothing ever changes, and which so needs no player: a stream that starts the panel
/// and draws it, and one that repaints it.
std::pair<Record, Record> fixedStreams(const Compiler &compiler);

} // namespace dotcell

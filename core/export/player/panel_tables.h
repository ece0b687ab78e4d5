#pragma once

#include "core/export/player/tables.h"
#include "core/panel/hardware.h"
#include "core/panel/stream.h"

namespace dotcell {

/// A stream in the form of core/runtime/dc_stream.h, without its end.
Record streamRecord(Tables &tables, const Stream &stream, const Hardware &hardware);

/// The streams that take a panel to a screen's settings from those of any other.
class PanelTables
{
public:
    /// `all` are those of every screen in every language.
    PanelTables(Tables &tables, const Hardware &hardware, const std::vector<PanelSettings> &all, bool dims);

    /// Returns the offset.
    qsizetype addStartUp();
    /// What a screen's record holds after its elements (core/runtime/dc_player.h).
    Record settingsRecord(const PanelSettings &settings);

private:
    qsizetype addStream(const QString &comment, const Stream &stream);
    qsizetype addMode(const PanelSettings &settings);
    qsizetype addEffects(const Effects &effects);
    qsizetype addScroll(const Effects &effects);

    Tables &mTables;
    const Hardware &mHardware;
    PanelSettings mFirst;
    bool mDims;
    bool mTurns = false;
    std::vector<PanelSettings>
        mEffects; ///< Each that the panel can have, start-up's first, and nothing else.
};

} // namespace dotcell

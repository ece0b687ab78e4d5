#pragma once

#include "core/panel/font_table.h"

namespace dotcell {

constexpr int slotCount = 8;

enum class CursorStyle { None, Block, Underline, Both }; // The values are the C and B bits.
DOTCELL_SPELLINGS(CursorStyle, "none", "block", "underline", "both")

/// Which lines a US2066 draws twice as tall. A two-row module has Top only.
enum class DoubleHeight { None, Top, Middle, Bottom, Both };
DOTCELL_SPELLINGS(DoubleHeight, "none", "top", "middle", "bottom", "both")

enum class Fade { None, Out, Pulse };
DOTCELL_SPELLINGS(Fade, "none", "out", "pulse")

/// What a US2066 can do to a whole screen. The defaults are its state after start-up.
struct Effects
{
    int contrast = 0x7F;
    DoubleHeight doubleHeight = DoubleHeight::None;
    bool reverse = false;
    Fade fade = Fade::None;
    int fadeInterval = 0; ///< A fade step lasts 8 x (this + 1) frames.
    bool cgramBlink = false;
    bool rotated = false;

    bool operator==(const Effects &) const = default;
};

/// How an export spares a panel that is idle.
inline Effects dimmed(Effects effects)
{
    effects.contrast /= 4;
    return effects;
}

/// Everything about a panel's state but its memory.
struct PanelSettings
{
    Font font = Font::Ws0010Ft00;
    CursorStyle cursor = CursorStyle::None;
    int cursorAddress = 0;
    Effects effects;
    int scrolledLines = 0; ///< A bit for each line that the US2066 moves left by `scrollDots`.
    int scrollDots = 0;
    bool isLit = true;     ///< The display is on. A dark panel still takes the picture into its memory.
    bool backlight = true; ///< No instruction sets it: it is a bit of a backpack's port.

    bool operator==(const PanelSettings &) const = default;
};

/// Settings that differ from `own` wherever one of `all` does, so that a plan from them sets all that
/// may be wrong.
PanelSettings unlike(const PanelSettings &own, const std::vector<PanelSettings> &all);

} // namespace dotcell

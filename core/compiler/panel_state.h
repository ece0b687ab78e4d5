#pragma once

#include "core/panel/panel_settings.h"

namespace dotcell {

/// What a panel is to show: codes and dots, before the dots are given slots.
struct PanelPicture
{
    struct Cell
    {
        int address = 0;
        std::optional<uint8_t> code; ///< Absent when the dots need a slot.
        Glyph dots;

        bool operator==(const Cell &) const = default;
    };

    PanelSettings settings;
    /// The rows of the module in order, then any hidden cells that scroll in. They hold at most
    /// `slotCount` different dots without a code.
    std::vector<Cell> cells;

    bool operator==(const PanelPicture &) const = default;
};

/// What a panel holds. An absent byte or glyph is unknown.
struct PanelState
{
    PanelSettings settings;
    std::array<std::optional<uint8_t>, 128> ddram;
    std::array<std::optional<Glyph>, slotCount> slots;

    bool operator==(const PanelState &) const = default;
};

} // namespace dotcell

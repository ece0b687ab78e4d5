#pragma once

#include "core/support/names.h"

namespace dotcell {

/// What a bridge runs on. The last two are any board with the Arduino sketch, by its logic level.
enum class Board { Uno, Nano, OldNano, Mega, OtherFive, OtherLow };
DOTCELL_SPELLINGS(Board, "uno", "nano", "nano-old", "mega", "other-5v", "other-3.3v")

constexpr bool hasBundledFirmware(Board board)
{
    return board <= Board::Mega;
}

/// Pins are numbered as on an Uno, where A0 to A5 are 14 to 19. Then come a Mega's D20 to D53, and its A6 to
/// A15.
constexpr int lastUnoPin = 19;
constexpr int lastMegaPin = 63;

constexpr int lastPinOf(Board board)
{
    return board < Board::Mega ? lastUnoPin : lastMegaPin;
}

} // namespace dotcell

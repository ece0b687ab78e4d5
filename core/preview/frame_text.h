#pragma once

#include "core/emulator/frame.h"

namespace dotcell {

enum class FrameFormat { Text, Codes, Dots };
DOTCELL_SPELLINGS(FrameFormat, "text", "codes", "dots")

/// The plain-text formats of docs/command-line.md.
QString frameText(const Frame &frame, FrameFormat format);

} // namespace dotcell

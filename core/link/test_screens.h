#pragma once

#include "core/compiler/panel_state.h"
#include "core/panel/hardware.h"

namespace dotcell {

/// Pictures that let the eye judge a panel. Font shows the codes at which the controller's tables differ
/// most.
enum class TestScreen { Dots, Rows, Font };
DOTCELL_SPELLINGS(TestScreen, "dots", "rows", "font")

PanelPicture testPicture(const Hardware &hardware, TestScreen screen);
/// What to look for, and what it means if it is otherwise.
QString testAdvice(const Hardware &hardware, TestScreen screen);

/// The font screen's top row as each table of the controller would show it.
using FontSamples = std::vector<std::pair<Font, std::vector<FontEntry>>>;
FontSamples fontSamples(const Hardware &hardware);

} // namespace dotcell

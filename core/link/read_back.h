#pragma once

#include "core/compiler/panel_state.h"
#include "core/link/requests.h"

/// Compares a panel's memory with what was sent to it.
namespace dotcell {

/// Bytes that the panel should hold.
struct MemorySpan
{
    bool isCgram = false;
    int address = 0;
    QByteArray bytes;

    /// Puts a visible cursor back afterwards.
    Request request(const Hardware &hardware, const PanelSettings &settings) const;
    Result<> compare(const Hardware &hardware, const QByteArray &reply) const;
};

/// Every cell on show, and every glyph that is known.
std::vector<MemorySpan> everySpan(const Hardware &hardware, const PanelState &state);

/// A cell and a glyph row, where the state has them, that a panel would lose with its power.
std::vector<MemorySpan> witnesses(const PanelState &state);
/// Puts a glyph into the last slot if that is spare, so that even a blank screen has a witness.
PanelState withWitness(PanelState state);
/// Only what both hold alike stays known. A byte that was written anew says nothing of the time before.
PanelState commonTo(const PanelState &before, PanelState after);

} // namespace dotcell

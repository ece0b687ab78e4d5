#include "core/compiler/planner.h"

#include "core/compiler/cost.h"
#include "core/compiler/slot_assignment.h"
#include "core/compiler/write_order.h"
#include "core/panel/controller_unit.h"
#include "core/panel/instruction_writer.h"

namespace dotcell {

namespace {

PanelState cleared(PanelState state)
{
    state.ddram.fill(' ');
    return state;
}

/// Returns where the DDRAM address counter is left, if that is certain.
std::optional<int> writeRuns(InstructionWriter &writer, const Module &module, const std::vector<Run> &runs)
{
    std::optional<int> counter;
    for (const Run &run : runs) {
        run.isCgram ? writer.setCgramAddress(run.address) : writer.setDdramAddress(run.address);
        counter = run.isCgram ? std::nullopt : std::optional(run.address);
        for (const uint8_t byte : run.bytes) {
            run.isCgram ? writer.writeGlyphRow(byte) : writer.writeCode(byte);
            counter = counter ? nextDdramAddress(module, *counter) : std::nullopt;
        }
    }
    return counter;
}

void drawInTheDark(InstructionWriter &writer, const Hardware &hardware, const PanelState &from,
                   const PanelState &to)
{
    writeRuns(writer, hardware.module, orderWrites(hardware, from, to));
    if (to.settings.cursor != CursorStyle::None)
        writer.setDdramAddress(to.settings.cursorAddress);
}

bool needsRedraw(const PanelSettings &from, const PanelSettings &to)
{
    return from.font != to.font || from.effects.rotated != to.effects.rotated;
}

/// Another table changes every cell at once, so the panel goes dark until the codes fit it.
Stream redraw(const Hardware &hardware, const PanelState &from, const PanelState &to)
{
    InstructionWriter writer(hardware);
    writer.displayOff();
    if (from.settings.font != to.settings.font)
        writer.selectFont(to.settings.font, from.settings.effects);
    writer.changeEffects(from.settings, to.settings);
    const bool mustClear = hardware.unit().clearsToRedraw();
    if (mustClear)
        writer.clear();
    drawInTheDark(writer, hardware, mustClear ? cleared(from) : from, to);
    if (to.settings.isLit)
        writer.displayOn(to.settings.cursor);
    return writer.take();
}

bool mayKeepALitCell(const Hardware &hardware, const PanelState &from, const PanelPicture &picture)
{
    return std::any_of(picture.cells.begin(), picture.cells.end(), [&](const PanelPicture::Cell &cell) {
        const std::optional<uint8_t> code = from.ddram[cell.address];
        const auto slot = slotOfCode(hardware, code);
        const auto dots = !code  ? std::nullopt
                          : slot ? from.slots[*slot]
                                 : FontTable::of(from.settings.font).entry(*code).dots;
        return !cell.dots.isBlank() && dots.value_or(cell.dots) == cell.dots;
    });
}

Stream change(const Hardware &hardware, const PanelState &from, const PanelState &to, bool clearsFirst)
{
    const std::vector<Run> runs = orderWrites(hardware, clearsFirst ? cleared(from) : from, to);
    const bool movesCounter = clearsFirst || !runs.empty();
    InstructionWriter writer(hardware);
    if (from.settings.isLit && !to.settings.isLit)
        writer.displayOff();
    const bool staysLit = from.settings.isLit && to.settings.isLit;
    CursorStyle cursor = staysLit ? from.settings.cursor : CursorStyle::None;
    // A visible cursor would be seen to jump about with the writes.
    if (movesCounter && cursor != CursorStyle::None)
        writer.displayOn(cursor = CursorStyle::None);
    if (clearsFirst)
        writer.clear();
    std::optional<int> counter = writeRuns(writer, hardware.module, runs);
    if (cursor != CursorStyle::None)
        counter = from.settings.cursorAddress;
    writer.changeEffects(from.settings, to.settings);
    if (!to.settings.isLit)
        return writer.take();
    if (to.settings.cursor != CursorStyle::None && counter != to.settings.cursorAddress)
        writer.setDdramAddress(to.settings.cursorAddress);
    if (cursor != to.settings.cursor || !staysLit)
        writer.displayOn(to.settings.cursor);
    return writer.take();
}

Plan paintFirst(InstructionWriter &writer, const PanelPicture &picture)
{
    const Hardware &hardware = writer.hardware();
    writer.changeEffects({}, picture.settings);
    const PanelState state = assignSlots(hardware, cleared({}), picture);
    drawInTheDark(writer, hardware, cleared({}), state);
    if (picture.settings.isLit)
        writer.firstLight(picture.settings.cursor);
    return {writer.take(), state};
}

} // namespace

Plan planStart(const Hardware &hardware, const PanelPicture &picture)
{
    InstructionWriter writer(hardware);
    writer.startUp(picture.settings.font);
    return paintFirst(writer, picture);
}

Plan planFirstPaint(const Hardware &hardware, const PanelPicture &picture)
{
    InstructionWriter writer(hardware);
    return paintFirst(writer, picture);
}

Stream planChange(const Hardware &hardware, const PanelState &from, const PanelState &to)
{
    return needsRedraw(from.settings, to.settings) ? redraw(hardware, from, to)
                                                   : change(hardware, from, to, false);
}

Plan planUpdate(const Hardware &hardware, const PanelState &from, const PanelPicture &picture)
{
    const bool redraws = needsRedraw(from.settings, picture.settings);
    const bool isCleared = redraws && hardware.unit().clearsToRedraw();
    const PanelState to = assignSlots(hardware, isCleared ? cleared(from) : from, picture);
    Plan plan{planChange(hardware, from, to), to};
    if (redraws || mayKeepALitCell(hardware, from, picture))
        return plan;
    const PanelState toFromBlank = assignSlots(hardware, cleared(from), picture);
    Plan clearing{change(hardware, from, toFromBlank, true), toFromBlank};
    return costOf(clearing.stream, hardware).micros < costOf(plan.stream, hardware).micros ? clearing : plan;
}

} // namespace dotcell

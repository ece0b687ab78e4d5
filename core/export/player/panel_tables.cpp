#include "core/export/player/panel_tables.h"

#include "core/panel/instruction_writer.h"

namespace dotcell {

namespace {

constexpr int longestRun = 31;
constexpr int longestWaitMillis = 250;

/// Turning belongs to the mode, since it needs a redraw.
PanelSettings effectsAlone(Effects effects)
{
    effects.rotated = false;
    return {.effects = effects};
}

} // namespace

Record streamRecord(Tables &tables, const Stream &stream, const Hardware &hardware)
{
    Stream steps;
    for (const Step &step : stream) {
        if (step.kind != Step::Kind::Wait) {
            steps.push_back(step);
        } else if (step.value > InstructionWriter::settleMicros(hardware.controller())) {
            // A clock's next millisecond may come at once, so each wait counts one more.
            for (int left = (step.value + 999) / 1000; left > 0; left -= longestWaitMillis)
                steps.push_back({step.kind, std::min(left, longestWaitMillis) + 1});
        }
    }
    constexpr const char *kinds[] = {"DC_COMMAND", "DC_DATA", "DC_NIBBLE", "DC_WAIT", "DC_RESET"};
    Record record = tables.record();
    for (auto first = steps.begin(); first != steps.end();) {
        const auto end = std::find_if(first, first + std::min<ptrdiff_t>(longestRun, steps.end() - first),
                                      [first](const Step &step) { return step.kind != first->kind; });
        record.endLine().name(
            QString("DC_RUN(%1, %2)").arg(kinds[static_cast<int>(first->kind)]).arg(end - first));
        for (; first != end; ++first)
            first->kind == Step::Kind::Wait ? record.byte(first->value) : record.code(first->value);
    }
    return record.endLine();
}

PanelTables::PanelTables(Tables &tables, const Hardware &hardware, const std::vector<PanelSettings> &all,
                         bool dims)
    : mTables(tables), mHardware(hardware), mFirst(all.front()), mDims(dims), mEffects(1)
{
    for (const PanelSettings &settings : all) {
        mTurns = mTurns || settings.effects.rotated;
        if (settings.font != mFirst.font || settings.effects.rotated != mFirst.effects.rotated)
            tables.use("MODES");
        if (settings.cursor != CursorStyle::None)
            tables.use("CURSOR");
        for (const Effects &effects :
             {settings.effects, dims ? dimmed(settings.effects) : settings.effects}) {
            if (std::find(mEffects.begin(), mEffects.end(), effectsAlone(effects)) == mEffects.end())
                mEffects.push_back(effectsAlone(effects));
        }
    }
    if (mEffects.size() > 1)
        tables.use("EFFECTS");
}

qsizetype PanelTables::addStream(const QString &comment, const Stream &stream)
{
    return mTables.add(comment, streamRecord(mTables, stream, mHardware).byte(0));
}

qsizetype PanelTables::addStartUp()
{
    InstructionWriter writer(mHardware);
    writer.startUp(mFirst.font);
    writer.changeEffects({}, {.effects = {.rotated = mFirst.effects.rotated}});
    Record record = mTables.record();
    record.name("DC_RUN(DC_OPEN, 1)").byte(0).append(streamRecord(mTables, writer.take(), mHardware));
    return mTables.add("start-up", record.name("DC_RUN(DC_READY, 1)").byte(0).byte(0));
}

qsizetype PanelTables::addMode(const PanelSettings &settings)
{
    InstructionWriter writer(mHardware);
    writer.displayOff();
    writer.selectFont(settings.font, {});
    if (mTurns)
        writer.changeEffects({.effects = {.rotated = !settings.effects.rotated}},
                             {.effects = {.rotated = settings.effects.rotated}});
    if (mHardware.controller() == ControllerKind::Us2066)
        writer.clear();
    return addStream("changing to " + nameOf(settings.font) + (settings.effects.rotated ? ", turned" : ""),
                     writer.take());
}

qsizetype PanelTables::addEffects(const Effects &effects)
{
    InstructionWriter writer(mHardware);
    writer.changeEffects(unlike(effectsAlone(effects), mEffects), effectsAlone(effects));
    return addStream("effects", writer.take());
}

qsizetype PanelTables::addScroll(const Effects &effects)
{
    InstructionWriter writer(mHardware);
    writer.changeEffects({.effects = effects}, {.effects = effects, .scrolledLines = 1, .scrollDots = 1});
    Stream stream = writer.take();
    std::erase_if(stream, [](const Step &step) { return !step.isTransfer(); });
    // The mask and the quantity come last but for the closing Function Set, and the player fills them in.
    Record record = streamRecord(mTables, {stream.begin(), stream.end() - 3}, mHardware);
    record.name("DC_RUN(DC_SCROLL, 2)")
        .code(0x10)
        .code(0x80)
        .append(streamRecord(mTables, {stream.back()}, mHardware));
    return mTables.add("dot scroll", record.byte(0));
}

Record PanelTables::settingsRecord(const PanelSettings &settings)
{
    Record record = mTables.record();
    if (mTables.uses("MODES"))
        record.offset(addMode(settings));
    record.code(0x80 + (settings.effects.rotated ? 20 - mHardware.module.columns : 0));
    if (mTables.uses("EFFECTS"))
        record.offset(addEffects(settings.effects));
    if (mDims)
        record.offset(addEffects(dimmed(settings.effects)));
    if (mTables.uses("SMOOTH"))
        record.offset(addScroll(settings.effects));
    record.code(0x0C | static_cast<int>(settings.cursor));
    return settings.cursor == CursorStyle::None ? record : record.code(0x80 | settings.cursorAddress);
}

} // namespace dotcell

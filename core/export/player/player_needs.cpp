#include "core/export/player/player_needs.h"

namespace dotcell {

namespace {

constexpr int pointerSize = 2;
constexpr int clockSize = 6;
constexpr int registerSize = 3;

qsizetype bytesForBits(qsizetype count)
{
    return (count + 7) / 8;
}

/// All but the values and the cells.
qsizetype stateSize(const CompiledDesign &compiled)
{
    using enum Feature;
    const FieldSizes sizes = compiled.program.fieldSizes();
    const auto any = [&compiled](std::initializer_list<Feature> features) {
        return std::any_of(features.begin(), features.end(),
                           [&](Feature each) { return compiled.program.uses(each); });
    };
    const qsizetype variableBits = bytesForBits(std::ssize(compiled.variables));
    const int rowSize = !any({Menus}) ? 0 : any({Lists}) ? 2 : 1;
    const std::pair<bool, qsizetype> parts[] = {
        {true, 18 + 5 * pointerSize + registerSize},
        {true, compiled.mostOpen * (sizes.index + rowSize) + variableBits},
        {any({Edits, MenuVariables, Assignments}), variableBits},
        {any({Alerts}) || (any({Edits}) && any({Conditions, MenuVariables, Lists})), 1},
        {any({Edits}), sizes.index + 1},
        {any({Stack}), 1},
        {any({Calls}), 1 + usualCallQueue * sizes.index},
        {any({Alerts}), bytesForBits(compiled.alertCount)},
        {any({IdleLight}), 1 + clockSize},
        {any({IdleAction}), 1 + clockSize},
        {any({Timeouts}), clockSize},
        {any({Blinks, Animations, Marquees, TextMarquees, RowScroll}), clockSize + 2},
        {any({RowScroll}), clockSize},
        {any({TextMarquees}), compiled.textClocks.size() * clockSize},
        {any({Animations}), 6},
        {any({Glyphs}), 3 + 2 * slotCount * sizes.offset},
        {any({Cursor}), 3},
        {any({Modes}), sizes.offset},
        {any({Effects}), sizes.offset},
        {any({Contrast}), registerSize},
        {any({Smooth}), 2 + registerSize},
        {any({Contrast, Smooth}), 2},
        {any({Backlight}), registerSize}};
    qsizetype total = 0;
    for (const auto &[isThere, size] : parts)
        total += isThere ? size : 0;
    return total;
}

} // namespace

Needs needsOf(const CompiledDesign &compiled)
{
    Needs needs;
    const FieldSizes sizes = compiled.program.fieldSizes();
    QMap<QString, qsizetype> tables;
    for (const Record &record : compiled.program.records())
        tables[record.owner()] += record.size(sizes);
    for (const auto &[owner, bytes] : tables.asKeyValueRange())
        needs.tables.push_back({owner, bytes});

    for (const CompiledDesign::Held &variable : compiled.variables) {
        needs.ram.push_back(
            {variable.name.isEmpty() ? Tr::tr("the language") : Tr::tr("variable \"%1\"").arg(variable.name),
             variable.size});
    }
    needs.ram.push_back({Tr::tr("the picture"), 2 * compiled.cellCount});
    needs.ram.push_back({Tr::tr("the player"), compiled.spareSize + stateSize(compiled)});

    needs.features << "PLAYER";
    for (int feature = 0; feature < namesOf<Feature>().size(); ++feature) {
        if (compiled.program.uses(static_cast<Feature>(feature)))
            needs.features << namesOf<Feature>()[feature];
    }
    return needs;
}

} // namespace dotcell

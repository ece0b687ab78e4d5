#include "core/panel/instruction_writer.h"

namespace dotcell {

namespace {

using Kind = Step::Kind;

constexpr int homeMicros = 3000; ///< On the slowest of the controllers.

/// Runs of zero nibbles resynchronise a WS0010, and it is not known whether data counts.
bool avoidsZeroNibbles(const Hardware &hardware)
{
    return hardware.controller() == ControllerKind::Ws0010 && isFourBit(hardware.bus);
}

int heightFormat(DoubleHeight height)
{
    constexpr int formats[] = {0x1C, 0x1C, 0x14, 0x10, 0x18};
    return formats[static_cast<int>(height)];
}

int fadeParameter(const Effects &effects)
{
    if (effects.fade == Fade::None)
        return 0;
    return (effects.fade == Fade::Out ? 0x20 : 0x30) | effects.fadeInterval;
}

} // namespace

int InstructionWriter::settleMicros(ControllerKind controller)
{
    constexpr int waits[] = {600, 50, 60};
    return waits[static_cast<int>(controller)];
}

void InstructionWriter::transfer(Kind kind, int value, int waitMicros)
{
    mStream.push_back({kind, value});
    mStream.push_back({Kind::Wait, waitMicros});
}

void InstructionWriter::commands(std::initializer_list<int> bytes)
{
    for (const int byte : bytes)
        command(byte);
}

void InstructionWriter::startUp(Font font)
{
    switch (mHardware.controller()) {
    case ControllerKind::Ws0010:
        startWs0010(font);
        break;
    case ControllerKind::Us2066:
        startUs2066(font);
        break;
    case ControllerKind::Hd44780:
        startHd44780();
        break;
    }
    clear();
    command(0x06);
}

void InstructionWriter::startWs0010(Font font)
{
    mStream.push_back({Kind::Wait, 500'000});
    if (isFourBit(mHardware.bus)) {
        for (const int nibble : {0, 0, 0, 0, 0, 2})
            transfer(Kind::Nibble, nibble, 1000);
    }
    // The first Function Set sets the bus width. The second counts on a chip that takes the rest
    // only while the display is off.
    commands({functionSet(font), 0x08, functionSet(font)});
    transfer(Kind::Command, 0x17, 10'000); // Character mode, power on.
}

void InstructionWriter::startUs2066(Font font)
{
    const int fundamental = fundamentalSet({});
    const int extended = extendedSet({});
    const bool hasReset = mHardware.isWired(Signal::Res);
    mStream.push_back({Kind::Wait, 10'000});
    if (hasReset)
        transfer(Kind::Reset, 0, 1000);
    else
        commands({0x00, 0x78, fundamental}); // Absorbs a pending parameter, then leaves SD and RE.

    commands({extended, 0x71});
    writeCode(mHardware.supply == Supply::Five ? 0x5C : 0x00);
    commands({fundamental, 0x08, extended, 0x79, 0xD5, 0x70, 0x78, mHardware.module.lines > 2 ? 0x09 : 0x08,
              0x06});
    selectUs2066Rom(font);
    commands({extended, 0x79, 0xDA, mHardware.module.segmentWiring, 0xDC, 0x00, 0x81, Effects().contrast,
              0xD9, 0xF1, 0xDB, 0x40, 0x23, 0x00, 0x78, fundamental});
    if (!hasReset) {
        // The shift mask, the scroll mask and the scroll quantity, as a reset would leave them.
        commands({extended, 0x1D, fundamental | 1, extended, 0x1F, fundamental});
        commands({extended, 0x1C, fundamental | 1, extended, 0x1F, 0x80, fundamental});
    }
}

void InstructionWriter::startHd44780()
{
    const bool byNibbles = isFourBit(mHardware.bus);
    mStream.push_back({Kind::Wait, 100'000});
    for (const int wait : {5000, 1000, 1000})
        transfer(byNibbles ? Kind::Nibble : Kind::Command, byNibbles ? 0x3 : 0x30, wait);
    if (byNibbles)
        transfer(Kind::Nibble, 0x2, 1000);
    commands({functionSet(Font::Hd44780A00), 0x08});
}

void InstructionWriter::resynchronise(const PanelSettings &settings)
{
    if (mHardware.controller() == ControllerKind::Us2066)
        resynchroniseUs2066(settings);
    else
        resynchroniseClassic(settings.font);
    command(0x06);
    transfer(Kind::Command, 0x02, homeMicros); // Only Home undoes a display shift.
}

// A panel that is out of step takes the first strobe as the low half of a byte. With 0 or 3 there, that byte
// is never Clear or Display Off, but it may be Home.
void InstructionWriter::resynchroniseClassic(Font font)
{
    const bool isWs0010 = mHardware.controller() == ControllerKind::Ws0010;
    const int settle = settleMicros(mHardware.controller());
    if (isFourBit(mHardware.bus)) {
        const std::vector<int> nibbles = isWs0010 ? std::vector{0, 0, 0, 0, 0, 2} : std::vector{3, 3, 3, 2};
        for (size_t i = 0; i < nibbles.size(); ++i)
            transfer(Kind::Nibble, nibbles[i], i == 0 ? homeMicros : settle);
    } else if (!isSerial(mHardware.bus)) {
        // A panel that has fallen to four bits takes these as nibbles of 3.
        transfer(Kind::Command, functionSet(font), homeMicros);
        commands({functionSet(font), functionSet(font)});
    }
    command(functionSet(font));
    if (isWs0010)
        transfer(Kind::Command, 0x17, 10'000); // Character mode, power on.
}

void InstructionWriter::resynchroniseUs2066(const PanelSettings &settings)
{
    const Effects &effects = settings.effects;
    const int fundamental = fundamentalSet(effects);
    const int extended = extendedSet(effects);
    commands({0x00, 0x78, extended, 0x71}); // The first two absorb a pending parameter, and leave SD.
    writeCode(mHardware.supply == Supply::Five ? 0x5C : 0x00);
    commands({mHardware.module.lines > 2 ? 0x09 : 0x08, effects.rotated ? 0x05 : 0x06});
    selectUs2066Rom(settings.font);
    commands(
        {0x79, 0xD5, 0x70, 0xDA, mHardware.module.segmentWiring, 0xDC, 0x00, 0xD9, 0xF1, 0xDB, 0x40, 0x78});
    // With IS clear, 0x1x is the height format, and with IS set the scroll mask.
    commands({fundamental, extended, heightFormat(effects.doubleHeight), fundamental | 1, extended,
              0x10 | settings.scrolledLines, 0x80 | settings.scrollDots, fundamental});
}

void InstructionWriter::rewriteEffects(const Effects &effects)
{
    if (mHardware.controller() == ControllerKind::Us2066)
        commands({extendedSet(effects), 0x79, 0x81, effects.contrast, 0x23, fadeParameter(effects), 0x78,
                  fundamentalSet(effects)});
}

void InstructionWriter::firstLight(CursorStyle cursor)
{
    displayOn(cursor);
    if (mHardware.controller() == ControllerKind::Us2066)
        mStream.back().value = 200'000;
}

void InstructionWriter::clear()
{
    // Only the HD44780 surely goes home on Clear.
    switch (mHardware.controller()) {
    case ControllerKind::Ws0010:
        transfer(Kind::Command, 0x01, 7000);
        command(0x02);
        break;
    case ControllerKind::Us2066:
        transfer(Kind::Command, 0x01, 2000);
        transfer(Kind::Command, 0x02, 2000);
        break;
    case ControllerKind::Hd44780:
        transfer(Kind::Command, 0x01, 5000);
        break;
    }
}

void InstructionWriter::selectFont(Font font, const Effects &effects)
{
    if (mHardware.controller() == ControllerKind::Ws0010) {
        command(functionSet(font));
    } else if (mHardware.controller() == ControllerKind::Us2066) {
        command(extendedSet(effects));
        selectUs2066Rom(font);
        command(fundamentalSet(effects));
    }
}

void InstructionWriter::selectUs2066Rom(Font font)
{
    const FontTable &table = FontTable::of(font);
    command(0x72);
    writeCode(table.selector() << 2 | (table.hasLowGlyphs() ? 1 : 0));
}

void InstructionWriter::changeEffects(const PanelSettings &from, const PanelSettings &to)
{
    const Effects &old = from.effects;
    const Effects &now = to.effects;
    // While the quantity is 0 the mask has no effect, so it is sent only when a scroll begins or moves.
    const bool masksChange = to.scrolledLines != 0 && to.scrolledLines != from.scrolledLines;
    if (old == now && !masksChange && from.scrollDots == to.scrollDots)
        return;

    command(extendedSet(now));
    if (old.rotated != now.rotated)
        command(now.rotated ? 0x05 : 0x06);
    if (heightFormat(old.doubleHeight) != heightFormat(now.doubleHeight))
        command(heightFormat(now.doubleHeight));
    if (old.contrast != now.contrast || fadeParameter(old) != fadeParameter(now)) {
        command(0x79);
        if (old.contrast != now.contrast)
            commands({0x81, now.contrast});
        if (fadeParameter(old) != fadeParameter(now))
            commands({0x23, fadeParameter(now)});
        command(0x78);
    }
    if (masksChange)
        commands({fundamentalSet(now) | 1, extendedSet(now), 0x10 | to.scrolledLines});
    if (from.scrollDots != to.scrollDots)
        command(0x80 | to.scrollDots);
    command(fundamentalSet(now));
}

void InstructionWriter::writeGlyphRow(int row)
{
    writeCode(avoidsZeroNibbles(mHardware) ? row | 0x20 : row);
}

int InstructionWriter::functionSet(Font font) const
{
    return (isFourBit(mHardware.bus) ? 0x20 : 0x30) | (mHardware.module.lines == 2 ? 0x08 : 0) |
           FontTable::of(font).selector();
}

// Every US2066 Function Set rewrites these flags, so both forms are built from the effects.
int InstructionWriter::fundamentalSet(const Effects &effects) const
{
    return 0x20 | (mHardware.module.lines % 2 == 0 ? 0x08 : 0) |
           (effects.doubleHeight != DoubleHeight::None ? 0x04 : 0);
}

int InstructionWriter::extendedSet(const Effects &effects) const
{
    return fundamentalSet({}) | 0x02 | (effects.cgramBlink ? 0x04 : 0) | (effects.reverse ? 0x01 : 0);
}

uint8_t slotCode(const Hardware &hardware, int slot)
{
    return static_cast<uint8_t>(avoidsZeroNibbles(hardware) ? slot + slotCount : slot);
}

std::optional<int> nextDdramAddress(const Module &module, int address)
{
    if (module.lines == 2 && address == 0x27 && module.controller == ControllerKind::Hd44780)
        return 0x40;
    const int column = module.lines == 1 ? address : address % (module.lines == 2 ? 0x40 : 0x20);
    const int lineLength = module.lines > 2 ? 20 : 80 / module.lines;
    return column + 1 < lineLength ? std::optional(address + 1) : std::nullopt;
}

} // namespace dotcell

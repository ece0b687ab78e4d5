#include "core/panel/controllers/units.h"
#include "core/panel/instruction_writer.h"

namespace dotcell {

namespace {

ControllerFacts facts()
{
    return {
        .buses = {Bus::M6800x8, Bus::M6800x4, Bus::I8080x8, Bus::I8080x4, Bus::Spi, Bus::I2c},
        .spi = SpiFraming::StartByte,
        .hasReset = true,
        .hasOwnSelect = true,
        .mostColumns = 20,
        .mostLines = 4,
        .rowsAreLines = true,
        .hasSegmentWiring = true,
        .fonts = {Font::Us2066A, Font::Us2066B, Font::Us2066C},
        .fontChoice = FontChoice::RomSelection,
        .repeatsSlots = false,
        .settleMicros = 50,
        .firstLightMicros = 200'000,
        .isWorthPolling = false, // A poll takes as long as the wait.
        .dummyBytes = 1,
        .partId = 0x21,
        .hasEffects = true,
        .blinkMicros = 400'000,
    };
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

// Every Function Set rewrites these flags, so both forms are built from the effects.
int fundamentalSet(const Module &module, const Effects &effects)
{
    return 0x20 | (module.lines % 2 == 0 ? 0x08 : 0) |
           (effects.doubleHeight != DoubleHeight::None ? 0x04 : 0);
}

int extendedSet(const Module &module, const Effects &effects)
{
    return fundamentalSet(module, {}) | 0x02 | (effects.cgramBlink ? 0x04 : 0) | (effects.reverse ? 0x01 : 0);
}

int lineMode(const Module &module)
{
    return module.lines > 2 ? 0x09 : 0x08;
}

/// In the extended set.
void setRegulator(InstructionWriter &writer)
{
    writer.command(0x71);
    writer.writeCode(writer.hardware().supply == Supply::Five ? 0x5C : 0x00);
}

class Us2066Unit : public ControllerUnit
{
public:
    Us2066Unit() : ControllerUnit(facts()) {}

    ParallelLimits parallelLimits(const Hardware &hardware) const override
    {
        // The datasheet names its pulse widths after /CS.
        return {.cycle = 400,
                .strobe = {50, 250},
                .gap = {55, 155},
                .addressSetup = 13,
                .addressHold = 17,
                .dataSetup = 35,
                .dataHold = 18,
                .readAccess = 125,
                .outputDisable = is8080(hardware.bus) ? 70 : 90,
                .widthsAreAssumed = true};
    }

    void startUp(InstructionWriter &writer, Font font) const override
    {
        const Module &module = writer.hardware().module;
        const int fundamental = fundamentalSet(module, {});
        const int extended = extendedSet(module, {});
        const bool isResetWired = writer.hardware().isWired(Signal::Res);
        writer.wait(10'000);
        if (isResetWired)
            writer.reset(1000);
        else
            writer.commands({0x00, 0x78, fundamental}); // Absorbs a pending parameter, then leaves SD and RE.

        writer.command(extended);
        setRegulator(writer);
        writer.commands({fundamental, 0x08, extended, 0x79, 0xD5, 0x70, 0x78, lineMode(module), 0x06});
        selectRom(writer, font);
        writer.commands({extended, 0x79, 0xDA, module.segmentWiring, 0xDC, 0x00, 0x81, Effects().contrast,
                         0xD9, 0xF1, 0xDB, 0x40, 0x23, 0x00, 0x78, fundamental});
        if (!isResetWired) {
            // The shift mask, the scroll mask and the scroll quantity, as a reset would leave them.
            writer.commands({extended, 0x1D, fundamental | 1, extended, 0x1F, fundamental});
            writer.commands({extended, 0x1C, fundamental | 1, extended, 0x1F, 0x80, fundamental});
        }
    }

    void resynchronise(InstructionWriter &writer, const PanelSettings &settings) const override
    {
        const Module &module = writer.hardware().module;
        const Effects &effects = settings.effects;
        const int fundamental = fundamentalSet(module, effects);
        const int extended = extendedSet(module, effects);
        writer.commands({0x00, 0x78, extended}); // The first two absorb a pending parameter, and leave SD.
        setRegulator(writer);
        writer.commands({lineMode(module), effects.rotated ? 0x05 : 0x06});
        selectRom(writer, settings.font);
        writer.commands(
            {0x79, 0xD5, 0x70, 0xDA, module.segmentWiring, 0xDC, 0x00, 0xD9, 0xF1, 0xDB, 0x40, 0x78});
        // With IS clear, 0x1x is the height format, and with IS set the scroll mask.
        writer.commands({fundamental, extended, heightFormat(effects.doubleHeight), fundamental | 1, extended,
                         0x10 | settings.scrolledLines, 0x80 | settings.scrollDots, fundamental});
    }

    void clear(InstructionWriter &writer) const override
    {
        writer.command(0x01, 2000);
        writer.command(0x02, 2000); // Clear may keep the shift.
    }

    void selectFont(InstructionWriter &writer, Font font, const Effects &effects) const override
    {
        const Module &module = writer.hardware().module;
        writer.command(extendedSet(module, effects));
        selectRom(writer, font);
        writer.command(fundamentalSet(module, effects));
    }

    void rewriteEffects(InstructionWriter &writer, const Effects &effects) const override
    {
        const Module &module = writer.hardware().module;
        writer.commands({extendedSet(module, effects), 0x79, 0x81, effects.contrast, 0x23,
                         fadeParameter(effects), 0x78, fundamentalSet(module, effects)});
    }

    void changeEffects(InstructionWriter &writer, const PanelSettings &from,
                       const PanelSettings &to) const override
    {
        const Module &module = writer.hardware().module;
        const Effects &old = from.effects;
        const Effects &now = to.effects;
        // While the quantity is 0 the mask has no effect, so it is sent only when a scroll begins or moves.
        const bool masksChange = to.scrolledLines != 0 && to.scrolledLines != from.scrolledLines;
        if (old == now && !masksChange && from.scrollDots == to.scrollDots)
            return;

        writer.command(extendedSet(module, now));
        if (old.rotated != now.rotated)
            writer.command(now.rotated ? 0x05 : 0x06);
        if (heightFormat(old.doubleHeight) != heightFormat(now.doubleHeight))
            writer.command(heightFormat(now.doubleHeight));
        if (old.contrast != now.contrast || fadeParameter(old) != fadeParameter(now)) {
            writer.command(0x79);
            if (old.contrast != now.contrast)
                writer.commands({0x81, now.contrast});
            if (fadeParameter(old) != fadeParameter(now))
                writer.commands({0x23, fadeParameter(now)});
            writer.command(0x78);
        }
        if (masksChange)
            writer.commands(
                {fundamentalSet(module, now) | 1, extendedSet(module, now), 0x10 | to.scrolledLines});
        if (from.scrollDots != to.scrollDots)
            writer.command(0x80 | to.scrollDots);
        writer.command(fundamentalSet(module, now));
    }

private:
    /// In the extended set.
    void selectRom(InstructionWriter &writer, Font font) const
    {
        writer.command(0x72);
        writer.writeCode(selectorOf(font) << 2 | (FontTable::of(font).hasLowGlyphs() ? 1 : 0));
    }
};

} // namespace

const ControllerUnit &us2066Unit()
{
    static const Us2066Unit unit;
    return unit;
}

} // namespace dotcell

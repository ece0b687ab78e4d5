#include "core/panel/controllers/classic.h"
#include "core/panel/controllers/units.h"

namespace dotcell {

namespace {

ControllerFacts facts()
{
    return {
        .buses = {Bus::M6800x8, Bus::M6800x4, Bus::I8080x8, Bus::I8080x4, Bus::Spi, Bus::Pcf8574},
        .spi = SpiFraming::TenBits,
        .fonts = {Font::Ws0010Ft00, Font::Ws0010Ft01, Font::Ws0010Ft10, Font::Ws0010Ft11},
        .fontChoice = FontChoice::FunctionSet,
        .settleMicros = 600,
        .resyncNibbles = {0, 0, 0, 0, 0, 2},
        .blinksBlock = false,
    };
}

class Ws0010Unit : public ControllerUnit
{
public:
    Ws0010Unit() : ControllerUnit(facts()) {}

    ParallelLimits parallelLimits(const Hardware & /*hardware*/) const override
    {
        return {.cycle = 500,
                .strobe = {250, 250},
                .gap = {0, 0},
                .addressSetup = 20,
                .addressHold = 0,
                .dataSetup = 40,
                .dataHold = 20,
                .readAccess = 180,
                .outputDisable = 10};
    }

    Result<> checkFontOnBus(Font font, Bus bus) const override
    {
        const bool isWestern = font == Font::Ws0010Ft01 || font == Font::Ws0010Ft11;
        if (!isWestern || !isFourBit(bus))
            return {};
        return fail(
            {}, Tr::tr("font table %1 is forbidden on the 4-bit bus %2, where it garbles the panel until "
                       "power-off. Use an 8-bit bus or spi, or leave the table automatic: ws0010-ft00 and "
                       "ws0010-ft10 work, and missing letters become custom glyphs")
                    .arg(nameOf(font), nameOf(bus)));
    }

    void startUp(InstructionWriter &writer, Font font) const override
    {
        writer.wait(500'000);
        if (isFourBit(writer.hardware().bus)) {
            for (const int nibble : resyncNibbles)
                writer.nibble(nibble, 1000);
        }
        // The first Function Set sets the bus width. The second counts on a chip that takes the rest
        // only while the display is off.
        writer.commands({functionSet(writer, font), 0x08, functionSet(writer, font)});
        powerOn(writer);
    }

    void resynchronise(InstructionWriter &writer, const PanelSettings &settings) const override
    {
        classic::resynchronise(writer, functionSet(writer, settings.font));
        powerOn(writer);
    }

    void clear(InstructionWriter &writer) const override
    {
        writer.command(0x01, 7000);
        writer.command(0x02); // Clear may keep the address.
    }

    void selectFont(InstructionWriter &writer, Font font, const Effects & /*effects*/) const override
    {
        writer.command(functionSet(writer, font));
    }

private:
    int functionSet(const InstructionWriter &writer, Font font) const
    {
        return classic::functionSet(writer.hardware()) | selectorOf(font);
    }

    /// And character mode.
    static void powerOn(InstructionWriter &writer) { writer.command(0x17, 10'000); }
};

} // namespace

const ControllerUnit &ws0010Unit()
{
    static const Ws0010Unit unit;
    return unit;
}

} // namespace dotcell

#include "core/panel/controllers/classic.h"
#include "core/panel/controllers/units.h"

namespace dotcell {

namespace {

ControllerFacts facts()
{
    return {
        .buses = {Bus::M6800x8, Bus::M6800x4, Bus::Pcf8574},
        .jumpsToSecondLine = true,
        .fonts = {Font::Hd44780A00, Font::Hd44780A02},
        .relatedFonts = {Font::Ws0010Ft10, Font::Ws0010Ft11, Font::Ws0010Ft01, Font::Ws0010Ft00,
                         Font::Us2066A, Font::Us2066B, Font::Us2066C},
        .fontChoice = FontChoice::FixedRom,
        .settleMicros = 60,
        .resyncNibbles = {3, 3, 3, 2},
        .isLcd = true,
    };
}

class Hd44780Unit : public ControllerUnit
{
public:
    Hd44780Unit() : ControllerUnit(facts()) {}

    ParallelLimits parallelLimits(const Hardware &hardware) const override
    {
        if (hardware.supply == Supply::Five)
            return {.cycle = 500,
                    .strobe = {230, 230},
                    .gap = {0, 0},
                    .addressSetup = 40,
                    .addressHold = 10,
                    .dataSetup = 80,
                    .dataHold = 10,
                    .readAccess = 160,
                    .outputDisable = 5};
        return {.cycle = 1000,
                .strobe = {450, 450},
                .gap = {0, 0},
                .addressSetup = 60,
                .addressHold = 20,
                .dataSetup = 195,
                .dataHold = 10,
                .readAccess = 360,
                .outputDisable = 5};
    }

    void startUp(InstructionWriter &writer, Font /*font*/) const override
    {
        const bool byNibbles = isFourBit(writer.hardware().bus);
        writer.wait(100'000);
        for (const int wait : {5000, 1000, 1000}) {
            if (byNibbles)
                writer.nibble(0x3, wait);
            else
                writer.command(0x30, wait);
        }
        if (byNibbles)
            writer.nibble(0x2, 1000);
        writer.commands({classic::functionSet(writer.hardware()), 0x08});
    }

    void resynchronise(InstructionWriter &writer, const PanelSettings & /*settings*/) const override
    {
        classic::resynchronise(writer, classic::functionSet(writer.hardware()));
    }

    void clear(InstructionWriter &writer) const override { writer.command(0x01, 5000); }
};

} // namespace

const ControllerUnit &hd44780Unit()
{
    static const Hd44780Unit unit;
    return unit;
}

} // namespace dotcell

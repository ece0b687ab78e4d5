#pragma once

#include "core/emulator/controller.h"

namespace dotcell {

/// The registers that only a US2066 has, with their values after a reset.
struct Us2066Registers
{
    bool extendedSet = false; ///< RE
    bool specialSet = false;  ///< IS
    bool oledSet = false;     ///< SD
    bool doubleHeight = false;
    int heightFormat = 3;      ///< UD2 and UD1
    bool shiftsByLine = false; ///< DH'
    int shiftMask = 0xF;
    int scrollMask = 0xF;
    int scrollDots = 0;
    bool cgramBlink = false;
    bool reverse = false;
    bool wideFont = false;
    bool invertingCursor = false;
    bool flipsRows = false;    ///< BDC=0
    bool flipsColumns = false; ///< BDS=1
    int cgramSize = 0;         ///< OPR
    int regulator = 0x5C;
    int contrast = 0x7F;
    int clock = 0x70;
    int phases = 0x78;
    int segmentWiring = 0x10;
    int vcomh = 0x20;
    int vslAndGpio = 0x02;
    int fade = 0;
};

class Us2066 : public Controller
{
public:
    Us2066(const Hardware &hardware, const EmulatorOptions &options);

    void reset(Nanos since, Nanos time) override;
    Frame frame(Nanos time) const override;
    const Us2066Registers &registers() const { return mRegisters; }

private:
    /// What one 8-dot band of the scan shows.
    struct Band
    {
        int line = 0;
        int half = -1; ///< Of a double-height line, 0 for the upper and 1 for the lower.
    };

    std::unique_ptr<Controller> clone() const override { return std::make_unique<Us2066>(*this); }
    Instruction decode(Nanos time, bool isData, uint8_t byte) const override;
    void execute(const Instruction &instruction) override;
    Duration durationOf(Op op) const override;
    int lineLength() const override { return mState.lines > 2 ? 20 : 80 / mState.lines; }
    void shiftDisplay(int cells) override;
    int statusBits() const override { return mShowsPartId ? 0x21 : mState.address; }
    void noteStatusRead() override { mShowsPartId = !mShowsPartId; }
    bool needsDummyRead() const override { return mHardware.bus != Bus::Spi || !has(Quirk::NoSpiDummy); }
    bool jumpsAfterLine(int /*line*/) const override { return !has(Quirk::CountsThroughGaps); }

    void resetRegisters();
    Op decodeCommand(Op fundamental, uint8_t byte) const;
    void executeExtended(const Instruction &instruction);
    void setParameter(const Instruction &instruction);
    void setLines(bool isEven, bool isMany);
    void checkHeightFormat(Nanos time);

    std::vector<Band> bands() const;
    bool isCgramCode(int code) const;
    /// From ROM, or from CGRAM with its blink bits.
    uint8_t patternRow(int code, int y) const;
    /// One row of dots of the cell at an address: steady, and as seen at `time`.
    std::pair<int, int> cellRow(int address, int y, Nanos time) const;
    double fadeLevel(Nanos time) const;

    Us2066Registers mRegisters;
    uint8_t mAwaitedParameter = 0; ///< The command whose second byte comes next.
    bool mShowsPartId = false;
    bool mFollowsZero = false;
    Nanos mFadeStart = 0;
};

} // namespace dotcell

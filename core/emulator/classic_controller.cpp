#include "core/emulator/classic_controller.h"

namespace dotcell {

namespace {
constexpr Nanos blinkPhase = micros(409'600);
}

void ClassicController::setLineMode(uint8_t functionSet)
{
    mState.lines = functionSet & 8 ? 2 : 1;
    mHasTallFont = (functionSet & 0x0C) == 0x04;
}

bool ClassicController::countResyncStrobe(bool belongs, int length)
{
    mResyncStrobes = belongs ? std::min(mResyncStrobes + 1, length + 1) : 0;
    if (mResyncStrobes >= length)
        mFindings.discardHeld();
    else if (!belongs)
        mFindings.releaseHeld();
    if (belongs)
        mFindings.hold();
    return mResyncStrobes >= length;
}

Glyph ClassicController::glyphOf(uint8_t code) const
{
    if (code >= 0x10)
        return FontTable::of(mState.font).entry(code).dots;
    Glyph dots;
    const int start = (code & (mHasTallFont ? 6 : 7)) * Glyph::height;
    for (int y = 0; y < Glyph::height; ++y)
        dots.rows[y] = mState.cgram[start + y] & Glyph::dotBits;
    return dots;
}

Frame ClassicController::frame(Nanos time) const
{
    Frame frame = blankFrame();
    for (int row = 0; row < frame.rows; ++row) {
        for (int column = 0; column < frame.columns; ++column) {
            const int home = mHardware.module.addressOf(row, column);
            const int line = lineAt(home);
            if (line >= mState.lines)
                continue;
            const int address = shiftedAddress(line, mHardware.module.lines == 1 ? home : home % 0x40);
            Frame::Cell &cell = frame.at(row, column);
            cell.code = mState.ddram[address];
            cell.isCgram = cell.code < 0x10;
            if (!mState.displayOn)
                continue;
            cell.shown = cell.dots = cell.pattern = glyphOf(cell.code);
            if (mState.addressesCgram || address != mState.address)
                continue;
            if (mState.blinkOn && (time - mState.litSince) / blinkPhase % 2 == 1)
                cell.shown = blinkPattern();
            if (mState.cursorOn)
                cell.shown.rows.back() = Glyph::dotBits;
        }
    }
    return frame;
}

} // namespace dotcell

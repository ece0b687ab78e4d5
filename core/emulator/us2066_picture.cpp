// How a US2066 turns its memory and registers into dots.
#include "core/emulator/us2066.h"

namespace dotcell {

namespace {
constexpr int segmentCount = 100;
constexpr Nanos blinkPhase = micros(400'000); // Not published, like the number of fade steps.
constexpr int fadeSteps = 16;
} // namespace

std::vector<Us2066::Band> Us2066::bands() const
{
    constexpr int tallLines[] = {0b100, 0b010, 0b011, 0b001};
    const int tall = mRegisters.doubleHeight && mState.lines > 1 ? tallLines[mRegisters.heightFormat] : 0;
    std::vector<Band> all;
    for (int line = 0; line < mState.lines; ++line) {
        if (tall >> line & 1)
            all.insert(all.end(), {{line, 0}, {line, 1}});
        else
            all.push_back({line});
    }
    all.resize(mState.lines);
    if (mRegisters.flipsRows)
        std::reverse(all.begin(), all.end());
    return all;
}

bool Us2066::isCgramCode(int code) const
{
    constexpr int cgramCodes[] = {16, 8, 6, 0};
    return code < cgramCodes[mRegisters.cgramSize];
}

uint8_t Us2066::patternRow(int code, int y) const
{
    if (!isCgramCode(code))
        return FontTable::of(mState.font).entry(code).dots.rows[y];
    return code < 8 || !has(Quirk::BlankAliasCodes) ? mState.cgram[code % 8 * Glyph::height + y] : 0;
}

std::pair<int, int> Us2066::cellRow(int address, int y, Nanos time) const
{
    const int allDots = mRegisters.wideFont ? 0x3F : 0x1F;
    const bool isOffPhase = (time - mState.litSince) / blinkPhase % 2 == 1;
    const int byte = patternRow(mState.ddram[address], y);
    const int steady = byte & allDots;
    const int blinking = byte & 0x80 ? allDots : byte & 0x40 ? allDots ^ allDots >> 1 : 0;
    int shown = isOffPhase && mRegisters.cgramBlink ? steady & ~blinking : steady;
    if (address == mState.address && !mState.addressesCgram) {
        if (mRegisters.invertingCursor)
            shown ^= has(Quirk::NoInvertingCursor) ? 0 : allDots;
        else if ((mState.blinkOn && isOffPhase) || (mState.cursorOn && y == Glyph::height - 1))
            shown = allDots;
    }
    const int reversal = mRegisters.reverse ? allDots : 0;
    return {steady ^ reversal, shown ^ reversal};
}

double Us2066::fadeLevel(Nanos time) const
{
    if (mRegisters.fade < 0x20)
        return 1;
    constexpr double oscillatorHertz = 505e3;
    const int clocksPerRow = 2 * ((mRegisters.phases & 0xF) + 1) + (mRegisters.phases >> 4) + 126;
    const double frameSeconds =
        ((mRegisters.clock & 0xF) + 1) * clocksPerRow * mState.lines * Glyph::height / oscillatorHertz;
    const double stepSeconds = frameSeconds * 8 * ((mRegisters.fade & 0xF) + 1);
    const auto step =
        static_cast<int64_t>(static_cast<double>(std::max<Nanos>(0, time - mFadeStart)) / 1e9 / stepSeconds);
    const int64_t level = mRegisters.fade < 0x30 ? std::max<int64_t>(0, fadeSteps - step)
                                                 : std::abs(fadeSteps - step % (2 * fadeSteps));
    return static_cast<double>(level) / fadeSteps;
}

Frame Us2066::frame(Nanos time) const
{
    Frame frame = blankFrame();
    frame.brightness = (mRegisters.contrast + 1) / 128.0 * fadeLevel(time);
    frame.isTurned = mRegisters.flipsRows && mRegisters.flipsColumns;
    const int cellWidth = mRegisters.wideFont ? 6 : 5;
    const std::vector<Band> scan = bands();
    for (int row = 0; row < std::min(frame.rows, mState.lines); ++row) {
        const Band band = scan[row];
        const int scroll = mRegisters.scrollMask >> band.line & 1 ? mRegisters.scrollDots : 0;
        for (int x = 0; x < frame.columns * Glyph::width; ++x) {
            const int segment = mRegisters.flipsColumns ? segmentCount - 1 - x : x;
            if (segment >= segmentCount / cellWidth * cellWidth)
                continue;
            const int address = shiftedAddress(band.line, (segment + scroll) / cellWidth);
            const int bit = cellWidth - 1 - (segment + scroll) % cellWidth;
            Frame::Cell &cell = frame.at(row, x / Glyph::width);
            if (segment % Glyph::width == 0) {
                cell.code = mState.ddram[address];
                cell.isCgram = isCgramCode(cell.code);
                for (int y = 0; y < Glyph::height && mState.displayOn; ++y)
                    cell.pattern.rows[y] = patternRow(cell.code, y) & Glyph::dotBits;
            }
            for (int y = 0; y < Glyph::height && mState.displayOn; ++y) {
                const int scanned = mRegisters.flipsRows ? Glyph::height - 1 - y : y;
                const auto [steady, shown] = cellRow(
                    address, band.half < 0 ? scanned : (band.half * Glyph::height + scanned) / 2, time);
                cell.dots.setDot(x % Glyph::width, y, (steady >> bit & 1) != 0);
                cell.shown.setDot(x % Glyph::width, y, (shown >> bit & 1) != 0);
            }
        }
    }
    return frame;
}

} // namespace dotcell

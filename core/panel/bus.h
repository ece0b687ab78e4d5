#pragma once

#include "core/support/names.h"

#include <array>
#include <cstdint>
#include <vector>

namespace dotcell {

enum class Bus { M6800x8, M6800x4, I8080x8, I8080x4, Spi, I2c, Pcf8574 };
DOTCELL_SPELLINGS(Bus, "6800-8", "6800-4", "8080-8", "8080-4", "spi", "i2c", "pcf8574")

/// The wires of all buses. On an 8080 bus, E is /RD and RW is /WR.
enum class Signal {
    Rs,
    Rw,
    E,
    Db0,
    Db1,
    Db2,
    Db3,
    Db4,
    Db5,
    Db6,
    Db7,
    Cs,
    Res,
    Scl,
    Sdi,
    Sdo,
    Sda,
    Backlight
};
DOTCELL_SPELLINGS(Signal, "RS", "RW", "E", "DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7", "CS",
                  "RES", "SCL", "SDI", "SDO", "SDA", "BL")
constexpr int signalCount = 18;

/// A set of signals, or their levels: bit n stands for the signal with value n.
using SignalMask = uint32_t;

constexpr SignalMask maskOf(Signal signal)
{
    return SignalMask{1} << static_cast<int>(signal);
}

constexpr int dataShift = static_cast<int>(Signal::Db0);
constexpr SignalMask dataMask = SignalMask{0xFF} << dataShift;
constexpr SignalMask highDataMask = SignalMask{0xF0} << dataShift;

inline std::vector<Signal> signalsIn(SignalMask mask)
{
    std::vector<Signal> found;
    for (int i = 0; i < signalCount; ++i) {
        if (mask >> i & 1)
            found.push_back(static_cast<Signal>(i));
    }
    return found;
}

constexpr bool is8080(Bus bus)
{
    return bus == Bus::I8080x8 || bus == Bus::I8080x4;
}

/// Whether the controller gets each byte as two nibbles.
constexpr bool isFourBit(Bus bus)
{
    return bus == Bus::M6800x4 || bus == Bus::I8080x4 || bus == Bus::Pcf8574;
}

/// Whether the controller itself gets bits one at a time. Behind a backpack it does not.
constexpr bool isSerial(Bus bus)
{
    return bus == Bus::Spi || bus == Bus::I2c;
}

constexpr bool usesI2c(Bus bus)
{
    return bus == Bus::I2c || bus == Bus::Pcf8574;
}

} // namespace dotcell

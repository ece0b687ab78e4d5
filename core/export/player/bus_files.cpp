#include "core/export/player/bus_files.h"

#include "core/support/files.h"

#include <QRegularExpression>

namespace dotcell {

namespace {

/// SDO is only for reading, which the player does not do on a serial bus.
std::vector<Signal> usedSignals(const Hardware &hardware)
{
    std::vector<Signal> used = signalsIn(hardware.busSignals() & ~maskOf(Signal::Sdo));
    std::erase_if(used, [&hardware](Signal signal) { return !hardware.isWired(signal); });
    return used;
}

QString pinIdentifier(Signal signal)
{
    return "pin_" + nameOf(signal).toLower();
}

QString busKindName(const Hardware &hardware)
{
    const QString controller = isSerial(hardware.bus) ? nameOf(hardware.controller()) + '_' : QString();
    return "DC_BUS_" + (controller + nameOf(hardware.bus)).toUpper().replace('-', '_');
}

} // namespace

QString shippedSource(const QStringList &names)
{
    using enum QRegularExpression::PatternOption;
    static const QRegularExpression ownLines(R"(^(#include "\w+\.h"|/\* SPDX.*)\n)", MultilineOption);
    static const QRegularExpression helper(R"(^static (?!inline|const struct|struct)(?=[^=\n]*\())",
                                           MultilineOption);
    QString source =
        "/* SPDX-License-Identifier: MIT-0 */\n#define DC_API static inline\n#define DC_INLINE_PORT\n";
    for (const QString &name : names) {
        QString text = name.startsWith("dc_") ? readTextFile(":/shipped/" + name).value() : name;
        source += '\n' + text.remove(ownLines).replace(helper, "static inline ");
    }
    return source;
}

QStringList pinIdentifiers()
{
    QStringList all;
    for (const Signal signal : signalsIn(~SignalMask()))
        all << pinIdentifier(signal);
    return all;
}

QString pinEnumerators(const Hardware &hardware, const SourceTemplates &templates)
{
    const std::vector<Signal> used = usedSignals(hardware);
    QStringList lines;
    for (const Signal signal : used) {
        const QString role = !is8080(hardware.bus)  ? ""
                             : signal == Signal::E  ? ", as /RD"
                             : signal == Signal::Rw ? ", as /WR"
                                                    : "";
        lines << QString("    %1 = %2%3 /* %4%5 */")
                     .arg(templates.macro(pinIdentifier(signal)), QString::number(static_cast<int>(signal)),
                          signal == used.back() ? "" : ",", pinName(hardware.wiring.pin(signal)), role);
    }
    return lines.join('\n');
}

QString framingText(const Hardware &hardware)
{
    if (hardware.bus == Bus::I2c)
        return "On I2C, to address 0x" + hex(hardware.address) +
               " at up to 400 kHz: the control byte 0x00 for a command or 0x40 for data,\n * then the value.";
    if (hardware.bus == Bus::Pcf8574)
        return "On I2C, to address 0x" + hex(hardware.address) +
               " at up to 100 kHz: each nibble, the high one first, is a write of the port with E\n * high "
               "and one with E low. DC_BACKPACK_MAP has the masks of RS, R/W, E, DB4-DB7 and the backlight.";
    if (hardware.bus == Bus::Spi && hardware.controller() == ControllerKind::Us2066)
        return "In SPI mode 3 at up to 1 MHz, lowest bit first: 0x1F for a command or 0x5F for data, then\n "
               "* value & 0x0F, then value >> 4.";
    if (hardware.bus == Bus::Spi)
        return "In SPI mode 3 at up to 3 MHz, exactly ten bits: RS, 0, then the value from its highest bit. "
               "Raise\n * /CS after each.";
    return isFourBit(hardware.bus) ? "A byte is two strobes on DB7-DB4, the high nibble first."
                                   : "A byte is one strobe.";
}

QString busSource(const Hardware &hardware, const SourceTemplates &templates, bool polls, bool hasBoard)
{
    SignalMask wired = 0;
    for (const Signal signal : usedSignals(hardware))
        wired |= maskOf(signal);
    QString backpack = "{0x%1, 0x%2, 0x%3, {0x%4, 0x%5, 0x%6, 0x%7}, 0x%8}";
    for (const int mask : hardware.wiring.backpackMasks())
        backpack = backpack.arg(hex(mask));
    const QString board = "\n#if defined(__AVR_ATmega328P__) && F_CPU <= 16000000UL && !defined(%1)\n#define "
                          "DC_BOARD \"%2_uno.h\"\n#endif\n";
    return templates.filled(
        "bus.c",
        {{"kind", busKindName(hardware)},
         {"address", "0x" + hex(hardware.address)},
         {"backpack", backpack},
         {"polls", polls ? templates.macro("poll") : "0"},
         {"wired", "0x" + hex(wired, 5) + "UL"},
         {"board", hasBoard ? board.arg(templates.macro("pin_callbacks"), templates.prefix()) : QString()}});
}

QString driversSource(const SourceTemplates &templates)
{
    return shippedSource({"dc_port.h", "dc_bus.h", "dc_drivers.h", templates.filled("callbacks.h"),
                          "dc_parallel.c", "dc_spi.c", "dc_i2c.c", "dc_backpack.c", "dc_bus.c"});
}

QString unoSource(const Hardware &hardware, const SourceTemplates &templates)
{
    SignalMask restsHigh = maskOf(Signal::Cs) | maskOf(Signal::Res) | maskOf(Signal::Scl);
    if (is8080(hardware.bus))
        restsHigh |= maskOf(Signal::E) | maskOf(Signal::Rw);
    SourceTemplates::Values values;
    for (const Signal signal : usedSignals(hardware)) {
        const int pin = hardware.wiring.pin(signal);
        const bool isData = (maskOf(signal) & dataMask) != 0;
        const bool isI2cLine = usesI2c(hardware.bus) && signal != Signal::Res;
        const QString name = isData ? QString("(DC_DB0 + %1)").arg(static_cast<int>(signal) - dataShift)
                                    : "DC_" + nameOf(signal);
        values[isData ? "data" : "control"] += QString(" \\\n    PIN(%1, %2, %3, %4) /* %5 */")
                                                   .arg(name,
                                                        pin < 8    ? "D"
                                                        : pin < 14 ? "B"
                                                                   : "C",
                                                        QString::number(pin < 14 ? pin % 8 : pin - 14),
                                                        isI2cLine                    ? "DC_FLOATING"
                                                        : restsHigh & maskOf(signal) ? "DC_HIGH"
                                                                                     : "DC_LOW",
                                                        pinName(pin));
    }
    return templates.filled("uno.h", values);
}

QString arduinoPinsSource(const Hardware &hardware, const SourceTemplates &templates)
{
    QStringList cases;
    for (const Signal signal : usedSignals(hardware))
        cases << "    case " + templates.macro(pinIdentifier(signal)) + ":\n        return " +
                     pinName(hardware.wiring.pin(signal)).remove('D') + ';';
    return templates.filled("pins.cpp", {{"cases", cases.join('\n')}});
}

} // namespace dotcell

#include "core/panel/hardware.h"

#include "core/support/json_reader.h"

namespace dotcell {

namespace {

template <typename T>
bool contains(const std::vector<T> &values, T value)
{
    return std::find(values.begin(), values.end(), value) != values.end();
}

Result<Module> resolveModule(const HardwareSettings &settings)
{
    if (settings.ownModule.isEmpty())
        return findModule(settings.module);
    try {
        return readModule(JsonValue(settings.ownModule, "module"));
    } catch (const Error &error) {
        return fail(error);
    }
}

Error missingBus(const Module &module, Bus bus)
{
    QString cause =
        Tr::tr("the %1 has no %2 bus; it has %3").arg(module.name, nameOf(bus), joinNames(module.buses));
    if (const QString letter = module.suffixBuses.key(bus); !letter.isEmpty())
        cause += Tr::tr(". For the %1 version, give its full part number, whose suffix starts with %2")
                     .arg(nameOf(bus), letter);
    return {{}, cause};
}

} // namespace

SignalMask Hardware::busSignals() const
{
    const bool isUs2066 = controller() == ControllerKind::Us2066;
    const SignalMask reset = isUs2066 ? maskOf(Signal::Res) : 0;
    if (usesI2c(bus))
        return maskOf(Signal::Scl) | maskOf(Signal::Sda) | reset;
    if (bus == Bus::Spi)
        return maskOf(Signal::Scl) | maskOf(Signal::Sdi) | maskOf(Signal::Sdo) | maskOf(Signal::Cs) | reset;
    return maskOf(Signal::Rs) | maskOf(Signal::Rw) | maskOf(Signal::E) |
           (isFourBit(bus) ? highDataMask : dataMask) | (isUs2066 ? maskOf(Signal::Cs) : 0) | reset;
}

SignalMask Hardware::optionalSignals() const
{
    // The WS0010 needs /CS to tell instructions from data; the US2066 lets it be tied low.
    const SignalMask select = controller() == ControllerKind::Us2066 ? maskOf(Signal::Cs) : 0;
    const SignalMask read = maskOf(is8080(bus) ? Signal::E : Signal::Rw) | maskOf(Signal::Sdo);
    return busSignals() & (select | read | maskOf(Signal::Res));
}

bool Hardware::acceptsAddress(int candidate) const
{
    if (bus == Bus::Pcf8574)
        return (candidate & ~7) == 0x20 || (candidate & ~7) == 0x38;
    return candidate == 0x3C || candidate == 0x3D;
}

bool Hardware::isWiredLike(const Hardware &other) const
{
    return module.definition == other.module.definition && bus == other.bus && supply == other.supply &&
           address == other.address && wiring == other.wiring;
}

Result<> Hardware::checkFont(Font candidate) const
{
    const FontTable &table = FontTable::of(candidate);
    if (table.controller() != controller()) {
        return fail({}, Tr::tr("the %1 has no font table %2; it has %3")
                            .arg(module.name, nameOf(candidate), joinNames(fontsOf(controller()))));
    }
    if (controller() == ControllerKind::Hd44780 && candidate != font) {
        return fail(
            {}, Tr::tr("an HD44780 has one fixed ROM, and the hardware settings say that it is %1, not %2")
                    .arg(nameOf(font.value_or(Font::Hd44780A00)), nameOf(candidate)));
    }
    if (controller() == ControllerKind::Ws0010 && isFourBit(bus) && table.selector() % 2 == 1) {
        return fail(
            {}, Tr::tr("font table %1 is forbidden on the 4-bit bus %2, where it garbles the panel until "
                       "power-off. Use an 8-bit bus or spi, or leave the table automatic: ws0010-ft00 and "
                       "ws0010-ft10 work, and missing letters become custom glyphs")
                    .arg(nameOf(candidate), nameOf(bus)));
    }
    return {};
}

std::vector<Font> Hardware::usableFonts() const
{
    std::vector<Font> fonts = fontsOf(controller());
    std::erase_if(fonts, [this](Font candidate) { return !checkFont(candidate); });
    return fonts;
}

Result<Hardware> resolveHardware(const HardwareSettings &settings)
{
    const auto module = resolveModule(settings);
    if (!module)
        return fail(module.error());

    Hardware hardware;
    hardware.module = *module;
    hardware.bus = settings.bus.value_or(module->buses.front());
    if (!contains(module->buses, hardware.bus))
        return fail(missingBus(*module, hardware.bus));

    const bool wantsLowSupply = hardware.bus == Bus::I2c && contains(module->supplies, Supply::Low);
    hardware.supply = settings.supply.value_or(wantsLowSupply ? Supply::Low : module->supplies.front());
    if (!contains(module->supplies, hardware.supply)) {
        return fail({}, Tr::tr("the %1 is not rated for %2 V; it needs %3 V")
                            .arg(module->name, nameOf(hardware.supply), joinNames(module->supplies)));
    }

    hardware.addressIsGiven = settings.address.has_value();
    hardware.address = settings.address.value_or(hardware.bus == Bus::Pcf8574 ? 0x27 : 0x3C);
    if (usesI2c(hardware.bus) && !hardware.acceptsAddress(hardware.address)) {
        return fail({}, Tr::tr("0x%1 is no address of this panel; it can have %2")
                            .arg(hex(hardware.address),
                                 hardware.bus == Bus::I2c ? "0x3C, 0x3D" : "0x20-0x27, 0x38-0x3F"));
    }

    hardware.font = settings.font;
    if (module->controller == ControllerKind::Hd44780 && !hardware.font)
        hardware.font = Font::Hd44780A00;
    if (hardware.font) {
        if (const auto usable = hardware.checkFont(*hardware.font); !usable)
            return fail(usable.error());
    }

    const auto wiring = resolveWiring(hardware, settings.pins);
    if (!wiring)
        return fail(wiring.error());
    hardware.wiring = *wiring;
    return hardware;
}

} // namespace dotcell

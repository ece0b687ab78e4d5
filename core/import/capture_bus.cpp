#include "core/import/capture_bus.h"

#include "core/import/vcd_reader.h"
#include "core/support/encoding.h"

#include <QBuffer>
#include <QRegularExpression>

#include <bit>

namespace dotcell {

namespace {

constexpr int longestHeader = 1 << 16;

/// 0 if one is missing that the bus needs.
int channelsFor(const Hardware &hardware, QByteArray header, const QMap<QString, Signal> &names)
{
    QBuffer buffer(&header);
    buffer.open(QIODevice::ReadOnly);
    VcdReader reader(buffer, hardware, names);
    return reader.readHeader() ? std::popcount(reader.wires()) : 0;
}

/// Pins and addresses belong to one bus, and a font table may be out of reach on another.
HardwareSettings movedTo(Bus bus, const HardwareSettings &settings)
{
    const HardwareSettings alike{settings.module, settings.ownModule, bus, settings.supply, {}, {},
                                 settings.font};
    return resolveHardware(alike) ? alike : HardwareSettings{settings.module, settings.ownModule, bus};
}

} // namespace

std::optional<HardwareSettings> otherBusOf(QIODevice &input, const HardwareSettings &settings,
                                           const QMap<QString, Signal> &names)
{
    const QString text = decodeLoosely(input.peek(longestHeader), {});
    const QByteArray header = text.toUtf8();
    const auto own = resolveHardware(settings);
    if (!own || channelsFor(*own, header, names) > 0)
        return std::nullopt;

    // The 6800 and 8080 buses have the same wires, and only the names of the strobes tell them apart.
    static const QRegularExpression writeStrobe(R"([\s_/!~]n?WR(?:_?[NB#])?\s++\$end)",
                                                QRegularExpression::CaseInsensitiveOption);
    const bool has8080Names = text.contains(writeStrobe);
    std::optional<HardwareSettings> best;
    int mostChannels = 0;
    for (const Bus bus : own->module.buses) {
        const HardwareSettings moved = movedTo(bus, settings);
        const auto hardware = resolveHardware(moved);
        const int channels = hardware ? channelsFor(*hardware, header, names) : 0;
        if (is8080(bus) == has8080Names && channels > mostChannels) {
            best = moved;
            mostChannels = channels;
        }
    }
    return best;
}

} // namespace dotcell

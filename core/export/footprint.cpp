#include "core/export/footprint.h"

#include "core/export/player/bus_files.h"
#include "core/panel/backlight.h"
#include "core/support/files.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLocale>

namespace dotcell {

namespace {

constexpr int unoFlashBytes = 32'256; ///< Beside its boot loader.
constexpr int unoRamBytes = 2048;

/// What a sketch takes beyond the demo.
constexpr int arduinoCoreFlash = 400;
constexpr int arduinoCoreRam = 9;
/// And Wire, beyond the drivers that it replaces.
constexpr int wireFlash = 1900;
constexpr int wireRam = 215;

/// The Arduino tools warn from the same share of the RAM.
constexpr int tightRamPercent = 75;
constexpr int tightFlashPercent = 90;
constexpr int mostNamedShares = 3;

QString number(qsizetype value)
{
    return QLocale().toString(value);
}

QString largestOf(const std::vector<Share> &shares)
{
    QMap<QString, qsizetype> byOwner;
    for (const Share &share : shares)
        byOwner[share.owner] += share.bytes;
    std::vector<Share> sorted;
    sorted.reserve(byOwner.size());
    for (const auto &[owner, bytes] : byOwner.asKeyValueRange())
        sorted.push_back({owner, bytes});
    std::stable_sort(sorted.begin(), sorted.end(),
                     [](const Share &a, const Share &b) { return a.bytes > b.bytes; });
    QStringList named;
    qsizetype rest = 0;
    for (const Share &share : sorted) {
        if (named.size() < mostNamedShares && share.bytes > 0)
            named << QString("%1 (%2)").arg(share.owner, number(share.bytes));
        else
            rest += share.bytes;
    }
    return Tr::tr("The largest parts are %1; the %Ln other(s) (takes|take) %2.", nullptr,
                  std::ssize(sorted) - named.size())
        .arg(named.join(", "), number(rest));
}

/// The features' costs do not add up, since only the deepest chain of calls counts.
int callStack(const QStringList &features)
{
    if (features.isEmpty())
        return 40;
    return features.contains("LISTS") ? 192 : 152;
}

} // namespace

void addCodeNeeds(Needs &needs, const Compiler &compiler, const ExportOptions &options)
{
    // tests/bench/fit_code_sizes.py makes this file: for each term, what it adds to the least and the most.
    static const QJsonObject costs =
        QJsonDocument::fromJson(readFile(":/sizes/atmega328p.json").value()).object();
    const auto add = [&needs](const QString &term, qsizetype count) {
        needs.leastCode += count * costs[term][0].toInt();
        needs.mostCode += count * costs[term][1].toInt();
    };
    const Hardware &hardware = compiler.hardware();
    for (const QString &term : needs.features + QStringList{"ALWAYS", driversOf(hardware.bus).back()})
        add(term, 1);
    add("VARIABLE", compiler.design().variables.size());
    // In steps, so that a small change of the design leaves the header as it is.
    constexpr int step = 16;
    needs.stack = (needs.stack + callStack(needs.features) + step - 1) / step * step;

    const bool isSketch = options.target == "arduino";
    // Its struct dc_bus and the backlight's state; then the address and a flag for faults, or the end of a
    // wait on the Uno's timer.
    qsizetype driverRam = 4;
    if (hasBacklight(hardware))
        driverRam += needs.features.contains("BACKLIGHT") ? 3 : 2;
    if (usesI2c(hardware.bus) || (options.isForUno && !isSketch))
        driverRam += 2;
    needs.ram.push_back({Tr::tr("the bus driver"), driverRam});
    if (isSketch) {
        needs.leastCode += arduinoCoreFlash;
        needs.mostCode += arduinoCoreFlash;
        needs.ram.push_back({Tr::tr("the Arduino core"), arduinoCoreRam});
    }
    if (busWayOf(hardware, options).mayUseWire) {
        needs.leastCode += wireFlash;
        needs.mostCode += wireFlash;
        needs.ram.push_back({Tr::tr("the Wire library"), wireRam});
    }
}

QString summaryOf(const Needs &needs)
{
    const qsizetype tables = totalOf(needs.tables);
    const qsizetype ram = totalOf(needs.ram);
    if (needs.mostCode == 0)
        return Tr::tr("On an AVR the arrays take %Ln byte(s) of flash and %1 of RAM.", nullptr, tables)
            .arg(number(ram));
    return Tr::tr("On an ATmega328P it takes about %1 to %Ln byte(s) of flash, depending on how many of its "
                  "functions you call. That includes %2 for the tables.",
                  nullptr, tables + needs.mostCode)
               .arg(number(tables + needs.leastCode), number(tables)) +
           ' ' +
           Tr::tr("It takes %Ln byte(s) of RAM, and at most %1 of stack.", nullptr, ram)
               .arg(number(needs.stack));
}

Result<QStringList> checkFitsUno(const Needs &needs)
{
    std::vector<Share> ramShares = needs.ram;
    ramShares.push_back({Tr::tr("the stack"), needs.stack});
    std::vector<Share> flashShares = needs.tables;
    flashShares.push_back({Tr::tr("the code"), needs.leastCode});
    const qsizetype ram = totalOf(ramShares);
    const qsizetype leastFlash = totalOf(flashShares);
    const qsizetype mostFlash = totalOf(needs.tables) + needs.mostCode;

    QStringList errors;
    if (ram > unoRamBytes)
        errors << Tr::tr("It needs %Ln byte(s) of RAM, which is %1 more than the %2 there are.", nullptr, ram)
                      .arg(number(ram - unoRamBytes), number(unoRamBytes))
               << largestOf(ramShares);
    // What the estimate leaves in doubt is not refused.
    if (leastFlash - needs.leastCode * codeTolerancePercent / 100 > unoFlashBytes)
        errors << Tr::tr("It needs about %Ln byte(s) of flash, which is %1 more than the %2 there are.",
                         nullptr, leastFlash)
                      .arg(number(leastFlash - unoFlashBytes), number(unoFlashBytes))
               << largestOf(flashShares);
    if (!errors.isEmpty())
        return fail({}, Tr::tr("the design does not fit an Uno. %1").arg(errors.join(' ')));

    QStringList warnings;
    if (ram > unoRamBytes * tightRamPercent / 100)
        warnings
            << Tr::tr(
                   "it is a tight fit: %Ln of an Uno's %1 bytes of RAM (is|are) left for your own code. %2",
                   nullptr, unoRamBytes - ram)
                   .arg(number(unoRamBytes), largestOf(ramShares));
    if (mostFlash > unoFlashBytes * tightFlashPercent / 100)
        warnings << Tr::tr("it may not fit: it takes about %1 to %2 of an Uno's %3 bytes of flash. %4")
                        .arg(number(leastFlash), number(mostFlash), number(unoFlashBytes),
                             largestOf(flashShares));
    return warnings;
}

} // namespace dotcell

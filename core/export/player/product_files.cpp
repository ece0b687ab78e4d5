#include "core/export/player/product_files.h"

#include "core/export/player/bus_files.h"
#include "core/export/player/c_names.h"
#include "core/panel/board.h"

namespace dotcell {

namespace {

/// All of an Uno's. A starter offers the settings this much.
constexpr int eepromBytes = 1024;

/// The demo drives the pins itself, so a hardware bus has none.
bool hasStarter(const ExportOptions &options)
{
    return options.target == "arduino" || (options.isForUno && !options.usesHardwareBus);
}

/// What follows the prefix in an event's constant. Empty for no event.
QString eventConstant(const Design &design, const CNames &names, const QString &event)
{
    const QStringList events = design.eventNames();
    for (qsizetype index = 0; index < events.size(); ++index) {
        if (events[index].compare(event, Qt::CaseInsensitive) == 0)
            return names.events[index].toUpper();
    }
    return {};
}

QString modeOf(const Button &button)
{
    if (button.repeats)
        return "REPEATING";
    return button.longEvent.isEmpty() ? "PLAIN" : "TWO_WAY";
}

QVariantMap controlsData(const Design &design, const Hardware &hardware)
{
    const CNames names(design);
    const Controls &controls = hardware.controls;
    QVariantList contacts;
    const auto addContact = [&](const QString &name, int pin) {
        QVariantMap contact = pinData(hardware, pin);
        contact.insert("NAME", name);
        contacts << contact;
        return name;
    };

    QVariant encoder = false;
    if (controls.encoder) {
        encoder = QVariantMap{{"a", addContact("ENCODER_A", controls.encoder->pinA)},
                              {"b", addContact("ENCODER_B", controls.encoder->pinB)},
                              {"steps", controls.encoder->stepsPerDetent},
                              {"accelerates", controls.encoder->accelerates},
                              {"CW", eventConstant(design, names, nameOf(Event::Cw))},
                              {"CCW", eventConstant(design, names, nameOf(Event::Ccw))}};
    }
    QVariantList buttons;
    for (const Button &button : controls.buttons) {
        const QString name = addContact(QString("BUTTON_%1").arg(buttons.size() + 1), button.pin);
        buttons << QVariantMap{{"NAME", name},
                               {"index", buttons.size()},
                               {"MODE", modeOf(button)},
                               {"repeats", button.repeats},
                               {"EVENT", eventConstant(design, names, button.event)},
                               {"LONG_EVENT", eventConstant(design, names, button.longEvent)}};
    }
    return {{"hasControls", !controls.isEmpty()},
            {"hasUnoPins", hardware.board->hasUnoPins()},
            {"contacts", contacts},
            {"encoder", encoder},
            {"buttons", buttons},
            {"hasButtons", !buttons.isEmpty()},
            {"buttonCount", buttons.size()}};
}

/// Measured with avr-gcc 5.4 and the Makefile's options.
void addControlsNeeds(Needs &needs, const Controls &controls)
{
    constexpr int buttonsCode = 200;
    constexpr int codePerButton = 40;
    constexpr int ramPerButton = 7;
    constexpr int encoderCode = 640;
    constexpr int encoderRam = 4;
    constexpr int accelerationRam = 6;
    const qsizetype count = std::ssize(controls.buttons);
    qsizetype code = count == 0 ? 0 : buttonsCode + count * codePerButton;
    qsizetype ram = count * ramPerButton;
    if (controls.encoder) {
        code += encoderCode;
        ram += encoderRam + (controls.encoder->accelerates ? accelerationRam : 0);
    }
    needs.leastCode += code;
    needs.mostCode += code;
    needs.ram.push_back({Tr::tr("the controls"), ram});
}

} // namespace

void addProductFiles(SourceFiles &files, const Compiler &compiler, const ExportOptions &options,
                     const QVariantMap &header)
{
    const Hardware &hardware = compiler.hardware();
    const bool isArduino = options.target == "arduino";
    const bool hasBoard = hasStarter(options);
    QVariantMap data = header;
    data.insert(controlsData(compiler.design(), hardware));
    data.insert({{"isArduino", isArduino}, {"hasBoard", hasBoard}, {"eepromBytes", eepromBytes}});

    // A starter is never replaced, so it includes both from the first export on.
    if (hasBoard || !hardware.controls.isEmpty())
        files.add(files.prefix() + "_controls.h", "product/controls.h", data);
    if (!hardware.controls.isEmpty())
        files.addCopies(files.prefix() + "_player", {"dc_input.h", "dc_input.c"});
    if (!hasBoard)
        return;
    files.add(files.prefix() + "_settings.h", "product/settings.h", data);
    if (isArduino) {
        files.addStarter(options.sketch + ".ino", "sketch.ino", data);
    } else {
        files.addStarter("demo.c", "demo.c", data);
        files.addStarter("Makefile", "Makefile", data);
    }
}

void addProductNeeds(Needs &needs, const Hardware &hardware, const ExportOptions &options, int savedSize)
{
    constexpr int storeCode = 800;
    constexpr int storeRam = 16;
    if (!hasStarter(options))
        return;
    // Of the code that only calls bring in, taking keys is about two fifths, and so is saving and loading.
    const qsizetype calledCode = (needs.mostCode - needs.leastCode) * 2 / 5;
    if (!hardware.controls.isEmpty()) {
        addControlsNeeds(needs, hardware.controls);
        needs.leastCode += calledCode;
    }
    if (savedSize != 0) {
        needs.leastCode += storeCode + calledCode;
        needs.mostCode += storeCode;
        needs.ram.push_back({Tr::tr("saving the settings"), storeRam + savedSize});
    }
}

QStringList productWarnings(const ExportOptions &options, int savedSize)
{
    if (!hasStarter(options) || 2 * savedSize <= eepromBytes)
        return {};
    return {Tr::tr("the settings take %n byte(s). They need that much EEPROM to be kept, and twice that to "
                   "outlast a power cut while they are saved; the program that comes with the export gives "
                   "them %1, as an Uno has no more",
                   nullptr, savedSize)
                .arg(eepromBytes)};
}

} // namespace dotcell

#include "app/studio/widgets/titles.h"

namespace dotcell {

QString optionTitle(const QString &spelling)
{
    if (const auto font = fromName<Font>(spelling))
        return FontTable::of(*font).title();
    const QHash<QString, QString> titles{{"left", Tr::tr("Left")},
                                         {"centre", Tr::tr("Centre")},
                                         {"right", Tr::tr("Right")},
                                         {"up", Tr::tr("Up")},
                                         {"error", Tr::tr("Report it")},
                                         {"clip", Tr::tr("Clip")},
                                         {"wrap", Tr::tr("Wrap")},
                                         {"spaces", Tr::tr("Spaces")},
                                         {"zeros", Tr::tr("Zeros")},
                                         {"none", Tr::tr("None")},
                                         {"block", Tr::tr("Block")},
                                         {"underline", Tr::tr("Underline")},
                                         {"both", Tr::tr("Both")},
                                         {"top", Tr::tr("Top")},
                                         {"middle", Tr::tr("Middle")},
                                         {"bottom", Tr::tr("Bottom")},
                                         {"out", Tr::tr("Out")},
                                         {"pulse", Tr::tr("Pulse")},
                                         {"automatic", Tr::tr("Automatic")},
                                         {"number", Tr::tr("Number")},
                                         {"flag", Tr::tr("Flag")},
                                         {"text", Tr::tr("Text")},
                                         {"language", Tr::tr("Language")},
                                         {"list", Tr::tr("List")},
                                         {"decimal", Tr::tr("Decimal")},
                                         {"hex", Tr::tr("Hexadecimal")},
                                         {"classic", Tr::tr("Classic")},
                                         {"slim", Tr::tr("Slim")},
                                         {"compact", Tr::tr("Compact")},
                                         {"round", Tr::tr("Round")},
                                         {"tall", Tr::tr("Tall")},
                                         {"6800-8", Tr::tr("Parallel, 8 bits (6800-8)")},
                                         {"6800-4", Tr::tr("Parallel, 4 bits (6800-4)")},
                                         {"8080-8", Tr::tr("Parallel, 8 bits (8080-8)")},
                                         {"8080-4", Tr::tr("Parallel, 4 bits (8080-4)")},
                                         {"spi", "SPI"},
                                         {"i2c", "I2C"},
                                         {"pcf8574", Tr::tr("I2C backpack (PCF8574)")},
                                         {"off", Tr::tr("Off")},
                                         {"on", Tr::tr("On")}};
    return titles.value(spelling, spelling);
}

} // namespace dotcell

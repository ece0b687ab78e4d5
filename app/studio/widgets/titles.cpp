#include "app/studio/widgets/titles.h"

namespace dotcell {

QString kindTitle(ElementKind kind)
{
    return QStringList{Tr::tr("Text"), Tr::tr("Number"),     Tr::tr("Text Field"), Tr::tr("Choice"),
                       Tr::tr("Bar"),  Tr::tr("Big Number"), Tr::tr("Picture"),    Tr::tr("Marquee"),
                       Tr::tr("Menu"), Tr::tr("Raw Code"),   Tr::tr("Component")}
        .at(static_cast<int>(kind));
}

QString kindHint(ElementKind kind)
{
    return QStringList{Tr::tr("Fixed text, aligned or wrapped."),
                       Tr::tr("A live number with decimals and a unit."),
                       Tr::tr("Text that the firmware supplies."),
                       Tr::tr("A label or glyph for each value of a variable."),
                       Tr::tr("A bar that grows dot by dot."),
                       Tr::tr("Digits that are two or four rows high."),
                       Tr::tr("A glyph over several cells."),
                       Tr::tr("Text that scrolls."),
                       Tr::tr("A list with a selection mark."),
                       Tr::tr("One code of the font table, as it is."),
                       Tr::tr("Elements that several screens share.")}
        .at(static_cast<int>(kind));
}

QString eventTitle(Event event)
{
    return QStringList{Tr::tr("Up"),
                       Tr::tr("Down"),
                       Tr::tr("OK"),
                       Tr::tr("Back"),
                       Tr::tr("Timeout"),
                       Tr::tr("Turn Clockwise"),
                       Tr::tr("Turn Anticlockwise")}
        .at(static_cast<int>(event));
}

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
                                         {"off", Tr::tr("Off")},
                                         {"on", Tr::tr("On")}};
    return titles.value(spelling, spelling);
}

} // namespace dotcell
